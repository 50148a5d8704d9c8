// What the fleet really did on a past day. A history tells where it stopped, but not in what order or for how long, so
// it is given the quickest way round those stops: a saving against that is, if anything, too small.
import { sumOf } from "../learning/statistics.js";
import type { FleetDay } from "../model/backtest.js";
import { PROBLEM_LIMITS } from "../model/limits.js";
import type { PlanOptions } from "../model/plan-options.js";
import type { Problem } from "../model/problem.js";
import type { Site } from "../model/site.js";
import { plan } from "../planner/plan.js";
import { drive } from "./drive.js";
import type { Find } from "./real-day.js";

/** Undefined for a day on which the fleet brought in nothing. */
export function fleetDay(
  problem: Problem,
  isVisited: (siteId: string) => boolean,
  finds: Map<string, Find>,
  options: PlanOptions,
): FleetDay | undefined {
  const isCollect = problem.goal.kind === "collect";
  const valueAt = ({ id }: Site): number | null => finds.get(id)?.value ?? null;
  const visited = problem.sites.filter(({ id }) => isVisited(id));
  const amount = sumOf(visited, (site) => (isCollect ? (valueAt(site) ?? 0) : Number(valueAt(site) !== null)));
  if (amount === 0 || amount > (isCollect ? PROBLEM_LIMITS.amount : PROBLEM_LIMITS.jobs)) return undefined;

  const sharing = { ...problem, crews: problem.crews?.map((crew) => ({ ...crew, quota: undefined })) };
  const stops = visited.map((site): Site => {
    const { id, lat, lon, x, y, open, skills, stopSeconds = 0 } = site;
    const [demand, work] = isCollect ? [valueAt(site) ?? 0, 0] : [0, valueAt(site) ?? 0];
    return { id, lat, lon, x, y, open, skills, demand, stopSeconds: stopSeconds + work, required: true };
  });
  const round: Problem = { ...sharing, goal: { kind: "collect", quota: 0 }, dayLevel: undefined, sites: stops };
  const seconds = secondsRound(round, options) ?? secondsRound(withoutLimits(round), options);
  if (seconds === undefined) return undefined;

  const alike = { ...sharing, goal: { ...problem.goal, quota: amount } };
  return { seconds, amount, visits: visited.length, plan: drive(alike, plan(alike, options).tours, finds) };
}

/** Undefined unless every site fits. */
function secondsRound(round: Problem, { effort, seed, timeLimitSeconds }: PlanOptions): number | undefined {
  const { tours, forecast } = plan(round, { effort, seed, timeLimitSeconds });
  return sumOf(tours, ({ stops }) => stops.length) === round.sites.length ? forecast.expectedSeconds : undefined;
}

/** The fleet did get round, so on that day its limits were not today's. */
function withoutLimits(round: Problem): Problem {
  return {
    ...round,
    crews: round.crews?.map((crew) => ({ ...crew, shiftSeconds: undefined })),
    sites: round.sites.map((site) => ({ ...site, open: undefined, skills: undefined })),
  };
}
