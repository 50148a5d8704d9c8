import { dayOf } from "../learning/calendar.js";
import { learn } from "../learning/learn.js";
import { learnedProblem, measureOf, type Draft } from "../learning/learned-problem.js";
import type { Told } from "../learning/request.js";
import type { BacktestDay } from "../model/backtest.js";
import type { PlanOptions } from "../model/plan-options.js";
import { seededRandom } from "../model/random.js";
import { plan } from "../planner/plan.js";
import { meansTours } from "../planner/strategies/baseline-plan.js";
import { drive } from "./drive.js";
import { fleetDay } from "./fleet-day.js";
import { meansProblem } from "./means-problem.js";
import { daysBySite, filledOn, findOn } from "./real-day.js";

export interface ReplayRequest {
  date: string;
  /** The day's problem, but for its distributions. */
  draft: Draft;
  observations: readonly Told[];
  fillsUp?: boolean;
  /** The history lists the fleet's own visits, so they are a rival too. */
  againstFleet?: boolean;
  /** For the plan and its rivals alike. */
  planOptions?: PlanOptions;
}

export interface Replayed {
  day: BacktestDay;
  quota: number;
  sitesLeftOut: number;
  /** The share of the plan's visits at which the history cannot tell what the crew would have found. */
  guessed: number;
}

/** Plans one past day from the history before it, and drives that plan and its rivals through what it held. */
export function replay(request: ReplayRequest): Replayed {
  const { date, fillsUp, againstFleet, planOptions = {} } = request;
  const day = dayOf(date);
  const ids = new Set(request.draft.sites.map(({ id }) => id));
  const told = request.observations.filter(({ siteId }) => ids.has(siteId));
  const recorded = daysBySite(request.draft.sites, told, day);
  // Nobody can say what a crew would have found at a site that is nowhere in the history.
  const sites = request.draft.sites.filter(({ id }) => recorded.has(id)).sort((a, b) => (a.id < b.id ? -1 : 1));
  const draft = { ...request.draft, sites };
  const observations = told.filter(({ siteId }) => recorded.has(siteId));
  const problem = learnedProblem(draft, learn({ sites, observations, measure: measureOf(draft.goal), date, fillsUp }));

  const random = seededRandom(planOptions.seed ?? 1, day);
  const finds = new Map(
    sites.map(({ id }) => {
      const own = recorded.get(id) ?? [];
      return [id, fillsUp ? filledOn(day, own) : findOn(day, own, random)];
    }),
  );

  // From the plan from means to ours in three steps, each of which changes one thing.
  const fromAverages = meansProblem(draft, problem, recorded, day);
  const meansPlan = drive(fromAverages, meansTours(fromAverages, planOptions).withoutRule, finds);
  const learnedMeans = meansTours(problem, planOptions);
  const withForecast = drive(problem, learnedMeans.withoutRule, finds);
  const withRule = drive(problem, learnedMeans.withRule, finds);
  const { tours, forecast } = plan(problem, planOptions);
  const visited: string[] = [];
  const ours = drive(problem, tours, finds, visited);

  const isVisited = (id: string): boolean =>
    recorded.get(id)?.some((row) => row.day === day && !row.isReading) ?? false;
  const fleet = againstFleet ? fleetDay(problem, isVisited, finds, planOptions) : undefined;
  const { expectedSeconds, p50Seconds, p90Seconds } = forecast;
  return {
    day: {
      date,
      forecast: { expectedSeconds, p50Seconds, p90Seconds },
      plan: ours,
      meansPlan,
      savedSecondsBy: {
        forecast: meansPlan.seconds - withForecast.seconds,
        rule: withForecast.seconds - withRule.seconds,
        order: withRule.seconds - ours.seconds,
      },
      ...(fleet && { fleet }),
    },
    quota: problem.goal.quota,
    sitesLeftOut: ids.size - sites.length,
    guessed: visited.filter((id) => finds.get(id)?.isGuess).length / (visited.length || 1),
  };
}
