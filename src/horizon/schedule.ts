import type { Effort } from "../model/plan-options.js";
import { dayCostsOf } from "./day-costs.js";
import { emptyingNeed, isEmptiedAhead } from "./needs/emptying.js";
import { jobNeed, mustBeDone } from "./needs/job.js";
import { usualCostsOf } from "./needs/usual-costs.js";
import { crewsAbleAt, fleetOf } from "./rota/fleet.js";
import { layOut } from "./rota/lay-out.js";
import { Legs } from "./rota/legs.js";
import { Rota } from "./rota/rota.js";
import { SkillPools } from "./rota/skill-pools.js";
import { knownSitesOf, type KnownSite, type SiteFacts, type Situation } from "./situation.js";
import { calendarFrom, isOpenOn, type Calendar } from "./working-days.js";

/** How often the search places each site. Placing one looks at all the others, so large depots get fewer. */
const PLACINGS_PER_SITE = 1000;
const MOST_LOOKS = 4e8;
const EFFORTS: Record<Effort, number> = { quick: 0.2, normal: 1, thorough: 5 };

export interface Schedule {
  calendar: Calendar;
  /** Those that have a need, in the rota's order. */
  sites: KnownSite[];
  rota: Rota;
}

/** Whether the site cannot be left for ever. */
export function hasNeed(facts: SiteFacts, situation: Situation): boolean {
  return situation.problem.goal.kind === "complete" ? mustBeDone(facts) : isEmptiedAhead(facts, situation);
}

/** Lays out the next two weeks roughly, for the sites that have a need. */
export function scheduleOf(situation: Situation, effort: Effort = "normal"): Schedule | undefined {
  const { problem, date, terms } = situation;
  const areJobs = problem.goal.kind === "complete";
  const sites = knownSitesOf(situation).filter(({ facts }) => hasNeed(facts, situation));
  if (sites.length === 0) return undefined;
  const calendar = calendarFrom(date, terms);
  const fleet = fleetOf(problem);
  const places = sites.map(({ site }) => site);
  const legs = new Legs(problem, places);
  const needs = sites.map((known, index) => {
    const usual = usualCostsOf(index, known.site, legs, fleet);
    const { open } = known.site;
    const isServed = crewsAbleAt(known.site, problem).length > 0;
    return {
      ...(areJobs ? jobNeed(known, calendar, usual) : emptyingNeed(known, situation, calendar, usual)),
      isOpen: calendar.days.map(
        (day, at) => isServed && (at === 0 && open ? open.length > 0 : isOpenOn(known.facts, day)),
      ),
    };
  });
  const pools = new SkillPools(problem, places, needs, legs);
  const rota = new Rota(needs, legs, fleet, dayCostsOf(problem, calendar, sites.length), pools);
  layOut(rota, EFFORTS[effort] * Math.min(PLACINGS_PER_SITE * sites.length, MOST_LOOKS / sites.length));
  return { calendar, sites, rota };
}
