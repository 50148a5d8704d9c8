import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { PlanOptions } from "../../src/model/plan-options.js";
import type { Forecast } from "../../src/model/plan.js";
import type { Problem } from "../../src/model/problem.js";
import type { Baseline } from "../../src/planner/strategies/baseline-plan.js";

export type Method = "best" | "paper" | Baseline;

export interface Measurement {
  planningSeconds: number;
  /** The longest wait for a word of progress. */
  silentSeconds: number;
  /** Of the whole process. */
  peakMegabytes: number;
  crewsOut: number;
  forecast: Forecast;
  /** The required sites that are not reached, on average. */
  missedStops: number;
  certificate?: { ratio: number; cpuSeconds: number };
}

const PLAN_ONCE = fileURLToPath(new URL("plan-once.js", import.meta.url));

export function measure(problem: Problem, method: Method, options: PlanOptions = {}, certified = false): Measurement {
  const input = JSON.stringify({ problem, method, options, certified });
  return JSON.parse(execFileSync(process.execPath, [PLAN_ONCE], { input, encoding: "utf8" })) as Measurement;
}

/** How many times as long the day is by one plan as by another. */
export function ratioOf(measured: Measurement, reference: Measurement): number {
  return measured.forecast.expectedSeconds / reference.forecast.expectedSeconds;
}
