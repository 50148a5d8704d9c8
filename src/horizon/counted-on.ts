import { dayOf } from "../learning/calendar.js";
import { compact, outcomesOfAtoms } from "../learning/shapes/compact.js";
import { OUTCOMES } from "../learning/shapes/site-shapes.js";
import { scaled, spreadOf } from "../learning/shapes/spread.js";
import { crewsOf, pinsOf } from "../model/crews.js";
import { outcomesOf } from "../model/outcomes.js";
import { dueDayOf } from "./concerns.js";
import { knownSitesOf, type KnownSite, type PlannedStop, type Situation } from "./situation.js";
import { Stock } from "./stock.js";
import { calendarFrom, nextChanceAt } from "./working-days.js";

/** A job that earlier plans do with this chance is theirs. */
const LIKELY = 0.5;
/** A contract, or a job on its last chance, rests on an earlier plan's stop only if that is nearly sure. */
const NEARLY_SURE = 0.9;

/** The situation as it will be once the earlier days' plans have been driven, and the jobs that are left to them. */
export function countedOn(situation: Situation): { situation: Situation; jobsLeftOut: string[] } {
  const { problem, plannedStops = [] } = situation;
  if (plannedStops.length === 0) return { situation, jobsLeftOut: [] };
  const stopsAt = new Map<string, PlannedStop[]>();
  for (const stop of plannedStops.toSorted((a, b) => dayOf(a.date) - dayOf(b.date))) {
    stopsAt.set(stop.siteId, [...(stopsAt.get(stop.siteId) ?? []), stop]);
  }
  if (problem.goal.kind === "complete") {
    const pinned = new Set(crewsOf(problem).flatMap((crew) => [...pinsOf(crew), ...(crew.stops ?? [])]));
    const calendar = calendarFrom(situation.date, situation.terms);
    const isTheirs = ({ site: { id }, facts }: KnownSite): boolean => {
      const isLastChance = (dueDayOf(facts, situation) ?? Infinity) < nextChanceAt(facts, calendar);
      return !pinned.has(id) && chanceOfAny(stopsAt.get(id) ?? []) >= (isLastChance ? NEARLY_SURE : LIKELY);
    };
    const theirs = new Set(knownSitesOf(situation).flatMap((known) => (isTheirs(known) ? known.site.id : [])));
    return {
      situation: { ...situation, problem: { ...problem, sites: problem.sites.filter(({ id }) => !theirs.has(id)) } },
      jobsLeftOut: [...theirs],
    };
  }
  const known = knownSitesOf(situation).map((one) =>
    (stopsAt.get(one.site.id) ?? []).reduce((before, stop) => after(stop, before, situation), one),
  );
  const [sites, facts] = [known.map(({ site }) => site), known.map(({ facts }) => facts)];
  return { situation: { ...situation, problem: { ...problem, sites }, facts }, jobsLeftOut: [] };
}

/** Whether a plan for `date` or before is nearly sure to see to the site. */
export function isCountedOn(siteId: string, date: string, { plannedStops = [] }: Situation): boolean {
  return plannedStops.some((stop) => stop.siteId === siteId && stop.date <= date && stop.chance >= NEARLY_SURE);
}

function chanceOfAny(stops: PlannedStop[]): number {
  return 1 - stops.reduce((none, { chance }) => none * (1 - chance), 1);
}

function after({ date, chance }: PlannedStop, known: KnownSite, situation: Situation): KnownSite {
  const { site, facts } = known;
  const { fill, lastEmptied = "" } = facts;
  if (date <= lastEmptied || date < (fill?.levelDate ?? "")) return known;
  const emptied = {
    ...facts,
    lastVisited: date,
    lastEmptied: date,
    fill: fill && { ...fill, level: 0, levelDate: date },
  };
  const sure = chance >= NEARLY_SURE ? emptied : facts;
  if (!emptied.fill) return { site, facts: sure };

  const { mean, deviation } = new Stock(emptied.fill, situation.strengths?.weekendFill).cameBy(dayOf(situation.date));
  const since = scaled(spreadOf(deviation / (mean || 1)), mean, chance).map(({ value, weight }) => ({
    value: Math.min(value, fill?.capacity ?? Infinity),
    weight,
  }));
  const { values, probabilities } = outcomesOf(site.demand ?? 0);
  const otherwise = values.map((value, index) => ({ value, weight: (1 - chance) * probabilities[index] }));
  return { site: { ...site, demand: outcomesOfAtoms(compact([...since, ...otherwise], OUTCOMES)) }, facts: sure };
}
