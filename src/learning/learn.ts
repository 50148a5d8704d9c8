import type { Distribution } from "../model/distribution.js";
import { PROBLEM_LIMITS } from "../model/limits.js";
import type { Measure } from "../model/observation.js";
import { outcomesOf } from "../model/outcomes.js";
import { parse } from "../model/parse.js";
import { chancesUnavailable } from "./availability.js";
import { dateOf, dayOf } from "./calendar.js";
import { dispersionsOf } from "./fill/dispersion.js";
import { readFillUp, type Filling } from "./fill/fill-up.js";
import { heldOn } from "./fill/held.js";
import { inTheUnit } from "./fill/percent.js";
import { fromHistory } from "./from-history.js";
import { guessesByKind } from "./guesses-by-kind.js";
import { sitesOverCapacity } from "./history/capacities.js";
import { withBoundsFilledIn } from "./history/censoring.js";
import { seriesOf, type Series } from "./history/series.js";
import { withTyposMarked } from "./history/typos.js";
import { visitsBefore, type Visit } from "./history/visits.js";
import type { Basis, Learned, LearnedSite, Strengths } from "./learned.js";
import { learnRequestSchema, type LearnRequest, type SiteToLearn } from "./request.js";
import { outcomesOfAtoms, rounded, type Atom } from "./shapes/compact.js";
import { guessOf } from "./shapes/guess.js";
import { peerChoices } from "./similar-sites.js";
import { sumOf } from "./statistics.js";
import { withoutHistory } from "./without-history.js";

/**
 * What each site may hold on `date`, or how long its job may take, from the observations before that day. The order of
 * the sites and of the observations does not matter.
 */
export function learn(request: LearnRequest): Learned {
  const { sites: listed, observations, measure, date, sameDay, fillsUp } = parse(learnRequestSchema, request);
  const sorted = listed.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const today = dayOf(date);
  const ids = sorted.map(({ id }) => id);
  const fills = measure === "demand" && fillsUp;
  const all = visitsBefore(sameDay ? today + 1 : today, ids, observations);
  // A level is no find, and only a site that fills has any use for one.
  const usable = fills ? all : all.map(byCrews);
  const over = measure === "demand" ? sitesOverCapacity(usable, sorted) : new Set<string>();
  const believed = sorted.map((site) => (over.has(site.id) ? { ...site, capacity: undefined } : site));
  const readings = sumOf(all, ({ length }) => length) - sumOf(usable, ({ length }) => length);
  const { history: told, sites } = inTheUnit(usable, believed);
  const visits = withTyposMarked(
    told,
    sites.map(({ capacity }) => capacity),
  );

  const fillUp = fills ? readFillUp(visits, sites) : undefined;
  const history = withBoundsFilledIn(fillUp?.fillings.map(({ series }) => series) ?? visits.map(seriesOf));

  const lenders = history.flatMap(({ days }, site) => (days.length > 0 ? [site] : []));
  const peers = peerChoices(sites, lenders);
  const guesses = guessesAt(sites, measure, history);
  const fitted = lenders.length > 0 ? fromHistory({ history, measure, today, peerChoices: peers, guesses }) : undefined;
  const borrowed =
    fitted?.sites.map(({ atoms }) => atoms) ??
    withoutHistory(
      sites,
      sites.map((site, index) => atomsOf(site[measure]) ?? guesses[index]),
    );
  const dispersions = fillUp ? dispersionsOf(history) : [];
  const chances = chancesUnavailable(visits.map(byCrews), peers, today);

  const learned = sites.map((site, index): LearnedSite => {
    const given = site[measure];
    const guess = history[index].days.length > 0 ? undefined : guesses[index];
    const atoms = guess ?? borrowed[index];
    const filling = fillUp?.fillings[index];
    const possible = given === undefined ? atoms?.filter(({ weight }) => weight > 0) : undefined;
    const held = possible && filling && heldOn(today, possible, filling, dispersions[index]);
    const most = (measure === "demand" ? site.capacity : undefined) ?? PROBLEM_LIMITS.amount;
    const expected = held?.atoms ?? possible?.map(({ value, weight }) => ({ value: Math.min(value, most), weight }));
    const distribution = given === undefined ? expected && outcomesOfAtoms(expected) : outcomesOf(given);
    const unseen = guess ? "guess" : atoms ? "similarSites" : "none";
    const source = given !== undefined ? "given" : history[index].days.length > 0 ? "history" : unseen;
    return {
      siteId: site.id,
      ...(distribution && { distribution }),
      chanceUnavailable: site.chanceUnavailable ?? rounded(chances[index]),
      basis: {
        source,
        ownShare: source === "history" ? rounded(fitted?.sites[index].ownShare ?? 0) : 0,
        ...recordOf(visits[index]),
        ...(filling?.emptied !== undefined && { daysSinceEmptied: today - filling.emptied }),
      },
      ...lastDatesOf(byCrews(visits[index]), filling),
      ...(held && { fill: held.fill }),
    };
  });
  // The day level multiplies every site. Where all are given by hand, it would only bend what the user said.
  const dayLevel = learned.some(({ basis }) => basis.source !== "given") && fitted?.dayLevel;
  const pace = fillUp && { daysToFull: fillUp.pace.daysToFull, weekendFill: fillUp.pace.weekend };
  return {
    sites: learned,
    ...(dayLevel && { dayLevel: outcomesOfAtoms(dayLevel) }),
    ...(fitted && { strengths: reported({ ...fitted.strengths, ...pace }) }),
    ...(over.size + readings > 0 && { ignored: { capacities: [...over], readings } }),
  };
}

/** Where nothing else is known of any site, each may hold anything up to its capacity. */
function guessesAt(sites: SiteToLearn[], measure: Measure, history: Series[]): (Atom[] | undefined)[] {
  const guesses = sites.map(guessOf);
  if (measure === "serviceSeconds") return guessesByKind(sites, guesses, history);
  if (history.some(({ days }) => days.length > 0)) return guesses;
  return sites.map((site, index) => guesses[index] ?? guessOf({ ...site, max: site.capacity }));
}

function atomsOf(distribution: Distribution | undefined): Atom[] | undefined {
  if (distribution === undefined) return undefined;
  const { values, probabilities } = outcomesOf(distribution);
  return values.map((value, index) => ({ value, weight: probabilities[index] }));
}

function byCrews(visits: Visit[]): Visit[] {
  return visits.filter(({ reading }) => !reading);
}

function lastDatesOf(visits: Visit[], filling?: Filling): Pick<LearnedSite, "lastVisited" | "lastEmptied"> {
  const visited = visits.findLast(({ kind }) => kind !== "unavailable")?.day;
  const emptied = filling?.emptied ?? visits.findLast(({ kind }) => kind === "exact" || kind === "typo")?.day;
  return {
    ...(visited !== undefined && { lastVisited: dateOf(visited) }),
    ...(emptied !== undefined && { lastEmptied: dateOf(emptied) }),
  };
}

function recordOf(visits: Visit[]): Pick<Basis, "observations" | "firstDate" | "lastDate" | "suspectedTypos"> {
  return {
    observations: visits.length,
    ...(visits.length > 0 && { firstDate: dateOf(visits[0].day), lastDate: dateOf(visits[visits.length - 1].day) }),
    suspectedTypos: visits
      .filter(({ kind }) => kind === "typo")
      .map(({ day, value }) => ({ date: dateOf(day), value })),
  };
}

function reported(strengths: Strengths): Strengths {
  return Object.fromEntries(
    Object.entries(strengths).map(([name, value]) => [name, Number(value.toFixed(2)) + 0]),
  ) as Strengths;
}
