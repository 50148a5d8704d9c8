import { dayOf } from "../learning/calendar.js";
import { PROBLEM_LIMITS } from "../model/limits.js";
import type { Effort } from "../model/plan-options.js";
import type { Problem } from "../model/problem.js";
import type { Site } from "../model/site.js";
import { risksOf } from "./at-risk.js";
import { concernsOf, dueDayOf, isAskingOn } from "./concerns.js";
import { countedOn } from "./counted-on.js";
import { withJobsAsSeen } from "./jobs-as-seen.js";
import { looks, sitesInDoubt } from "./looking-again.js";
import { hasNeed, scheduleOf, type Schedule } from "./schedule.js";
import { knownSitesOf, type KnownSite, type Situation } from "./situation.js";
import { skipPrices } from "./skip-prices.js";
import { countedOnWarning, riskWarnings } from "./warnings.js";
import { nextChanceAt } from "./working-days.js";

/** A price below this share of its stop sways no plan, and is left out. */
const LEAST_SHARE_OF_A_STOP = 0.5;

export interface Priced {
  problem: Problem;
  warnings: string[];
}

/** Whether `lookAhead` may change the problem at all. */
export function hasDaysAhead(situation: Situation): boolean {
  const { facts, plannedStops = [] } = situation;
  if (plannedStops.length > 0 || sitesInDoubt(situation).size > 0) return true;
  return facts.some((known) => known.jobSeen || known.visitOnceFrom || hasNeed(known, situation));
}

/** The day's problem with tomorrow in it: a price on each site that is left, and a reason for each stop. */
export function lookAhead(given: Situation, effort: Effort = "normal"): Priced {
  const { situation, jobsLeftOut } = countedOn(withJobsAsSeen(given));
  const { problem, date } = situation;
  const schedule = scheduleOf(situation, effort);
  const needed = schedule ? pricedSites(schedule, situation) : new Map<string, Site>();
  const looked = looks(situation);
  const sites = knownSitesOf(situation).map((known): Site => {
    const site = needed.get(known.site.id) ?? known.site;
    const look = looked.get(site.id);
    const isAsking = isAskingOn(date, known.facts);
    if (!site.skipSeconds && !site.mustBeDone && !isAsking) return { ...site, ...look };
    return {
      ...site,
      ...(look && { skipSeconds: Math.max(look.skipSeconds, site.skipSeconds ?? 0) }),
      ...(isAsking && { required: true }),
      reason: concernsOf(known, situation).at(0)?.reason ?? standingReason(known),
    };
  });
  const risks = schedule ? risksOf(schedule, situation) : [];
  return {
    problem: { ...problem, sites: withEveryReason(sites) },
    warnings: [...countedOnWarning(jobsLeftOut), ...riskWarnings(risks, date)],
  };
}

function pricedSites({ sites, rota, calendar }: Schedule, situation: Situation): Map<string, Site> {
  const prices = skipPrices(rota);
  const areJobs = situation.problem.goal.kind === "complete";
  const priced = sites.map(({ site, facts }, index): Site => {
    const stop = site.stopSeconds ?? 0;
    // The planner adds a job's own length, once it is known.
    const price = Math.round(Math.min(PROBLEM_LIMITS.seconds, prices[index] - rota.needs[index].seconds + stop));
    const skipSeconds = price > LEAST_SHARE_OF_A_STOP * stop ? { skipSeconds: price } : {};
    if (areJobs) return { ...site, ...skipSeconds, mustBeDone: true };
    // A contract counts only an emptying, and a full van always comes back to a required site.
    const nextChance = nextChanceAt(facts, calendar);
    const due = dueDayOf(facts, situation) ?? Infinity;
    const isLastChance = rota.needs[index].isOpen[0] && due >= dayOf(situation.date) && due < nextChance;
    return { ...site, ...skipSeconds, ...(isLastChance && { required: true }) };
  });
  return new Map(priced.map((site) => [site.id, site]));
}

function standingReason({ facts: { priority } }: KnownSite): string {
  if (priority === undefined) return "cheaper today than later";
  return priority === "urgent" ? "urgent" : `${priority} priority`;
}

/** Where some stops have a reason, none is left to wonder about. */
function withEveryReason(sites: Site[]): Site[] {
  if (!sites.some(({ reason }) => reason)) return sites;
  return sites.map((site) => ({ ...site, reason: site.reason ?? (site.required ? "required" : "for the quota") }));
}
