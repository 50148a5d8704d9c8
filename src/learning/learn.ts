import type { Distribution } from "../model/distribution.js";
import { PROBLEM_LIMITS } from "../model/limits.js";
import { outcomesOf, type Outcomes } from "../model/outcomes.js";
import { parse } from "../model/parse.js";
import { chancesUnavailable } from "./availability.js";
import { dateOf, dayOf } from "./calendar.js";
import { fromHistory } from "./from-history.js";
import { withBoundsFilledIn } from "./history/censoring.js";
import { readFillUp, type Fill } from "./history/fill-up.js";
import { seriesOf } from "./history/series.js";
import { withTyposMarked } from "./history/typos.js";
import { visitsBefore, type Visit } from "./history/visits.js";
import type { Basis, Learned, LearnedSite, Strengths } from "./learned.js";
import { learnRequestSchema, type LearnRequest } from "./request.js";
import { outcomesOfAtoms, rounded, type Atom } from "./shapes/compact.js";
import { guessOf } from "./shapes/guess.js";
import { peerChoices } from "./similar-sites.js";
import { clamp } from "./statistics.js";
import { withoutHistory } from "./without-history.js";

/**
 * What each site may hold on `date`, or how long its job may take, from the observations before that day. The order of
 * the sites and of the observations does not matter.
 */
export function learn(request: LearnRequest): Learned {
  const { sites: listed, observations, measure, date, sameDay, fillsUp } = parse(learnRequestSchema, request);
  const sites = listed.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const today = dayOf(date);
  const visits = withTyposMarked(
    visitsBefore(
      sameDay ? today + 1 : today,
      sites.map(({ id }) => id),
      observations,
    ),
  );

  const fillUp =
    measure === "demand" && fillsUp
      ? readFillUp(
          visits,
          sites.map((site) => site.lastEmptied),
          today,
        )
      : undefined;
  const history = withBoundsFilledIn(fillUp?.history ?? visits.map(seriesOf));

  const lenders = history.flatMap(({ days }, site) => (days.length > 0 ? [site] : []));
  const peers = peerChoices(sites, lenders);
  const guesses = sites.map(guessOf);
  const fitted = lenders.length > 0 ? fromHistory({ history, measure, today, peerChoices: peers, guesses }) : undefined;
  const borrowed =
    fitted?.sites.map(({ atoms }) => atoms) ??
    withoutHistory(
      sites,
      sites.map((site, index) => atomsOf(site[measure]) ?? guesses[index]),
    );
  const chances = chancesUnavailable(visits, peers, today);

  const learned = sites.map((site, index): LearnedSite => {
    const given = site[measure];
    const guess = history[index].days.length > 0 ? undefined : guesses[index];
    const atoms = guess ?? borrowed[index];
    const fill = fillUp?.fills[index];
    const distribution = given === undefined ? atoms && filled(atoms, fill) : outcomesOf(given);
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
        ...(fill?.daysSinceEmptied !== undefined && { daysSinceEmptied: fill.daysSinceEmptied }),
      },
    };
  });
  // The day level multiplies every site. Where all are given by hand, it would only bend what the user said.
  const dayLevel = learned.some(({ basis }) => basis.source !== "given") && fitted?.dayLevel;
  return {
    sites: learned,
    ...(dayLevel && { dayLevel: outcomesOfAtoms(dayLevel) }),
    ...(fitted && { strengths: reported({ ...fitted.strengths, ...(fillUp && { daysToFull: fillUp.daysToFull }) }) }),
  };
}

function atomsOf(distribution: Distribution | undefined): Atom[] | undefined {
  if (distribution === undefined) return undefined;
  const { values, probabilities } = outcomesOf(distribution);
  return values.map((value, index) => ({ value, weight: probabilities[index] }));
}

function filled(atoms: Atom[], { exposure, taken }: Fill = { exposure: 1, taken: 0 }): Outcomes {
  const possible = atoms.filter(({ weight }) => weight > 0);
  return outcomesOfAtoms(
    possible.map(({ value, weight }) => ({ value: clamp(value * exposure - taken, 0, PROBLEM_LIMITS.amount), weight })),
  );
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
