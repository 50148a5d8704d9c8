import { dayOf } from "../learning/calendar.js";
import { learn } from "../learning/learn.js";
import { learnedProblem, measureOf, type Draft } from "../learning/learned-problem.js";
import { InputError } from "../model/input-error.js";
import type { Observation } from "../model/observation.js";
import type { PlanOptions } from "../model/plan-options.js";
import { seededRandom } from "../model/random.js";
import { plan } from "../planner/plan.js";
import { baselinePlan } from "../planner/strategies/baseline-plan.js";
import { drive } from "./drive.js";
import { meansProblem } from "./means-problem.js";
import { daysBySite, filledOn, findOn, type SiteDay } from "./real-day.js";
import { reportOf, type BacktestDay, type BacktestReport } from "./report.js";

export const DEFAULT_DAYS = 28;
/** The first days of a history are only learned from: a week, or the first half of a history under two weeks. */
const WARM_UP_DAYS = 7;

export interface BacktestRequest {
  /** The problem of a day, for one crew, but for its distributions. */
  draftOn: (date: string) => Draft;
  observations: Observation[];
  fillsUp?: boolean;
  /** How many recorded days to replay, at most. */
  days?: number;
  /** The last day to replay. Left out: the history's last. */
  to?: string;
  planOptions?: PlanOptions;
  onDay?: (day: BacktestDay, done: number, total: number) => void;
}

/** Plans past days, each from the history before it, and drives that plan and one from means through what happened. */
export function backtest(request: BacktestRequest): BacktestReport {
  const dates = datesToReplay(request);
  const recorded = daysBySite(request.observations);
  const days = dates.map((date, index) => {
    const day = replay(date, recorded, request);
    request.onDay?.(day, index + 1, dates.length);
    return day;
  });
  return reportOf(days, request.draftOn(dates[0]).sites.length - recorded.size);
}

function datesToReplay({ observations, days = DEFAULT_DAYS, to }: BacktestRequest): string[] {
  const dates = [...new Set(observations.map(({ date }) => date))].filter((date) => date <= (to ?? date)).sort();
  if (dates.length < 2) {
    const has = `${dates.length === 0 ? "none" : "one"}${to === undefined ? "" : ` up to ${to}`}`;
    throw new InputError({
      message: `A backtest needs a day to learn from and a day to replay, and the history has ${has}`,
    });
  }
  return dates.slice(Math.min(WARM_UP_DAYS, dates.length >> 1)).slice(-days);
}

function replay(date: string, recorded: Map<string, SiteDay[]>, request: BacktestRequest): BacktestDay {
  const { draftOn, observations, fillsUp, planOptions = {} } = request;
  const whole = draftOn(date);
  // Nobody can say what a crew would have found at a site that is nowhere in the history.
  const sites = whole.sites.filter(({ id }) => recorded.has(id)).sort((a, b) => (a.id < b.id ? -1 : 1));
  const draft = { ...whole, sites };
  const problem = learnedProblem(draft, learn({ sites, observations, measure: measureOf(draft.goal), date, fillsUp }));
  const { tours, forecast } = plan(problem, planOptions);
  const day = dayOf(date);
  const fromMeans = meansProblem(draft, problem, recorded, day);
  const meansPlan = baselinePlan(fromMeans, "means", planOptions);

  const random = seededRandom(planOptions.seed ?? 1, day);
  const finds = new Map(
    sites.map(({ id }) => {
      const own = recorded.get(id) ?? [];
      return [id, fillsUp ? filledOn(day, own) : findOn(day, own, random)];
    }),
  );
  const { expectedSeconds, p50Seconds, p90Seconds } = forecast;
  return {
    date,
    forecast: { expectedSeconds, p50Seconds, p90Seconds },
    plan: drive(problem, tours[0], finds),
    meansPlan: drive(fromMeans, meansPlan.tours[0], finds),
  };
}
