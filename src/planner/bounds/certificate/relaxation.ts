// A problem without its limits. Shifts, hours, breaks, skills and capacity only take choices away or add time, so what
// no policy can beat here, none can beat there.
import type { Crew } from "../../../model/crew.js";
import { crewsOf, hasSkillsFor } from "../../../model/crews.js";
import { InputError } from "../../../model/input-error.js";
import { meanOf, outcomesOf, type Outcomes } from "../../../model/outcomes.js";
import type { Plan } from "../../../model/plan.js";
import type { Problem } from "../../../model/problem.js";
import type { Site } from "../../../model/site.js";
import { leastDrives, type Drives } from "./least-drives.js";
import { objectiveOf, shortfallTermsOf, type ShortfallTerms } from "./plan-terms.js";

/** Time and memory grow with the square of the sites. */
const MOST_CERTIFIED_SITES = 3000;

export interface Relaxation extends Drives {
  goal: "collect" | "onTheSpot" | "deferred";
  quota: number;
  /** Each crew's own quota. Undefined if several share one. */
  crewQuotas: readonly number[] | undefined;
  size: number;
  stopSeconds: readonly number[];
  /** What each site holds, or how long its job takes, when it is not shut. */
  outcomes: readonly Outcomes[];
  chanceAvailable: readonly number[];
  /** The price of leaving each site, or its job. */
  skipSeconds: readonly number[];
  required: readonly boolean[];
  /** What every policy pays, and the fields above leave out. */
  sunkSeconds: number;
  shortfall: ShortfallTerms;
  /** The plan's objective. It sets the scale of the search for a bound, and has no part in any proof. */
  planSeconds: number;
}

export function relaxationOf(problem: Problem, plan: Plan): Relaxation {
  const { goal } = problem;
  if (problem.sites.length > MOST_CERTIFIED_SITES) {
    const message = `a certificate covers at most ${MOST_CERTIFIED_SITES} sites, not ${problem.sites.length}`;
    throw new InputError({ field: "sites", message });
  }
  const sites = problem.sites.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const crews = crewsOf(problem);
  const isShared = crews.length > 1 && crews[0].quota === undefined;
  const planSeconds = objectiveOf(problem, plan);
  const keepsRequired = makesEveryRequiredStop(sites, plan);
  const chanceAvailable = sites.map((site) => (isBarred(site, crews) ? 0 : 1 - (site.chanceUnavailable ?? 0)));
  const given = sites.map((site) => outcomesOf((goal.kind === "collect" ? site.demand : site.serviceSeconds) ?? 0));
  // Every policy pays a shut site's price, and the length of a job that must be done, today or later.
  const sunk = sites.map(
    ({ skipSeconds = 0, mustBeDone }, site) =>
      (1 - chanceAvailable[site]) * skipSeconds + (mustBeDone ? meanOf(given[site]) : 0),
  );
  return {
    ...leastDrives(problem, sites, planSeconds),
    goal: goal.kind === "collect" ? "collect" : (goal.selection ?? "onTheSpot"),
    quota: goal.quota,
    crewQuotas: isShared ? undefined : crews.map((crew) => crew.quota ?? goal.quota),
    size: sites.length,
    stopSeconds: sites.map((site) => site.stopSeconds ?? 0),
    outcomes: given.map((outcomes, site) => (sites[site].mustBeDone ? outcomesOf(0) : outcomes)),
    chanceAvailable,
    skipSeconds: sites.map((site) => site.skipSeconds ?? 0),
    required: sites.map((site) => keepsRequired && site.required === true),
    sunkSeconds: sunk.reduce((sum, seconds) => sum + seconds, 0),
    shortfall: shortfallTermsOf(problem, plan),
    planSeconds,
  };
}

function isBarred(site: Site, crews: readonly Crew[]): boolean {
  return site.open?.length === 0 || !crews.some((crew) => hasSkillsFor(crew, site));
}

/** If it does not, they may not all fit, and another policy may leave out other ones. */
function makesEveryRequiredStop(sites: readonly Site[], { tours }: Plan): boolean {
  const sure = tours.flatMap(({ stops }) => stops.filter((stop) => stop.chanceOfVisit > 1 - 1e-9));
  const ids = new Set(sure.map((stop) => stop.siteId));
  return sites.every((site) => !site.required || ids.has(site.id));
}

/** The most that a visit to each site brings toward the quota, on average. */
export function meanYieldsOf({ goal, quota, outcomes, chanceAvailable }: Relaxation): number[] {
  return chanceAvailable.map((chance, site) => chance * (goal === "collect" ? meanOf(outcomes[site], quota) : 1));
}

/** What a policy pays for not visiting a site, beyond what is sunk. */
export function priceOfMissing({ required, chanceAvailable, skipSeconds }: Relaxation, site: number): number {
  return required[site] ? Infinity : chanceAvailable[site] * skipSeconds[site];
}
