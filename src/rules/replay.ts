import { InputError } from "../model/input-error.js";
import type { Problem } from "../model/problem.js";
import type { Report } from "../model/report.js";
import type { CrewState } from "./crew-state.js";
import { routesOf, type Route, type TourRules } from "./route.js";
import { RunState } from "./run-state.js";
import { standingReports } from "./standing-reports.js";

/** A plan as it is driven in a run. */
export interface DrivenPlan {
  /** The problem as it was written. */
  problem: Problem;
  /** The plan as it was parsed from JSON. */
  plan: { tours: readonly TourRules[] };
  /** RFC 3339. The problem's shifts and opening hours count from it. Left out, the first timed report sets the clock. */
  startedAt?: string;
  /** What reports that were made under this plan give as their `planId`. */
  planId?: string;
}

/** A run: its newest plan, and all that its crews have said. */
export interface RunInput extends DrivenPlan {
  reports: readonly Report[];
  /** Whose step is wanted. It may be left out where there is one crew. */
  crewId?: string;
  /** The plans that a replan or an extension has replaced, oldest first. The quota is that of the very first. */
  earlier?: readonly DrivenPlan[];
}

/** Plays a run's reports through its plans. Every report counts toward the quota, whichever plan it was made under. */
export function replay(input: RunInput): RunState {
  const plans = [...(input.earlier ?? []), input];
  const routes = plans.map(({ problem, plan }) => routesOf(problem, plan.tours));
  const starts = plans.map(({ startedAt }) => millisecondsOf("startedAt", startedAt));
  const run = new RunState(plans[0].problem, routes[0]);
  const planOfCrew = new Map<CrewState, number>();
  let origin = starts[0];

  const crewCalled = (crewId: string): CrewState =>
    run.crews.find(({ journey }) => journey.route.crewId === crewId) ?? run.addCrew(idle(routes[0][0], crewId));

  const advance = (crew: CrewState, plan: number): void => {
    if (plan <= (planOfCrew.get(crew) ?? 0)) return;
    const { crewId } = crew.journey.route;
    const route = routes[plan].find((route) => route.crewId === crewId) ?? idle(routes[plan][0], crewId);
    const start = starts[plan];
    if (start !== undefined) origin ??= start - 1000 * crew.journey.seconds;
    crew.follow(route, start === undefined || origin === undefined ? undefined : (start - origin) / 1000);
    crew.chooseJob();
    planOfCrew.set(crew, plan);
  };

  const crewIdOf = (report: Report): string => ownerOf(report, routes);
  for (const report of standingReports(input.reports, crewIdOf)) {
    const crew = crewCalled(crewIdOf(report));
    const at = millisecondsOf("at", report.at);
    if (plans.length > 1) advance(crew, planOf(report, plans));
    if (at !== undefined) origin ??= at - 1000 * run.modelledSeconds(crew, report);
    run.record(crew, report, at === undefined || origin === undefined ? undefined : Math.max(0, (at - origin) / 1000));
  }
  for (const { crewId } of routes[plans.length - 1]) crewCalled(crewId);
  for (const crew of run.crews) advance(crew, plans.length - 1);
  return run;
}

/** A report that names no crew is taken to come from the one whose tour has its site. */
function ownerOf({ crewId, siteId }: Report, routes: readonly Route[][]): string {
  const [first] = routes[0];
  if (routes.every(([{ problem }]) => problem.crews === undefined)) return first.crewId;
  const hasSite = ({ placeOf, positions }: Route): boolean => positions[placeOf.get(siteId) ?? -1] >= 0;
  return crewId ?? (routes.flat().findLast(hasSite) ?? first).crewId;
}

/** The plan that a report names; else the one in force at its time; else the last that has its site on a tour. */
function planOf({ planId, at, siteId }: Report, plans: readonly DrivenPlan[]): number {
  const named = plans.findIndex((plan) => planId !== undefined && plan.planId === planId);
  if (named >= 0) return named;
  if (at !== undefined) return plans.findLastIndex(({ startedAt = "" }) => Date.parse(startedAt) <= Date.parse(at));
  return plans.findLastIndex(({ plan }) =>
    plan.tours.some(({ stops }) => stops.some((stop) => stop.siteId === siteId)),
  );
}

/** The route of a crew that a plan does not know. */
function idle(like: Route, crewId: string): Route {
  return { ...like, crewId, stops: [], places: [], positions: like.positions.map(() => -1), hasRequiredStops: false };
}

function millisecondsOf(field: string, instant: string | undefined): number | undefined {
  if (instant === undefined) return undefined;
  const milliseconds = Date.parse(instant);
  if (!Number.isNaN(milliseconds)) return milliseconds;
  throw new InputError({ field, message: `must be a time such as 2027-03-01T08:00:00Z, not "${instant}"` });
}
