import { sumOf } from "../learning/statistics.js";
import type { PlanOptions } from "../model/plan-options.js";
import { playWeeks, type PlayedDay } from "./play-weeks.js";
import { byFixedRounds, byPrices, byRuleOfThumb } from "./policies.js";
import { workBy } from "./work.js";
import type { World } from "./world.js";

export type Totals = Omit<PlayedDay, "date">;

/** How one way of choosing each day's sites fared. */
export interface PlayedWeeks {
  method: "prices" | "fixedRounds" | "ruleOfThumb";
  overflowSecondsPerUnit?: number;
  total: Totals;
  weeks: (Totals & { from: string })[];
}

export interface WeeksOptions extends PlanOptions {
  weeks: number;
  /** The plans are played under each. Left out: the world's own. */
  overflowPrices?: number[];
}

/** Plays the same weeks by the planner's prices, by fixed rounds and by a rule of thumb. All three are routed alike. */
export function compareWeeks(world: World, options: WeeksOptions): PlayedWeeks[] {
  const { weeks, overflowPrices = [world.terms.overflowSecondsPerUnit], onProgress, ...planOptions } = options;
  const entries = [
    ...overflowPrices.map((price) => ({ method: "prices" as const, policy: byPrices(planOptions.effort), price })),
    { method: "fixedRounds" as const, policy: byFixedRounds(), price: undefined },
    { method: "ruleOfThumb" as const, policy: byRuleOfThumb(), price: undefined },
  ];
  let played = 0;
  const onDay = (): void => onProgress?.(++played / (7 * weeks * entries.length));
  return entries.map(({ method, policy, price }) => {
    const terms = { ...world.terms, overflowSecondsPerUnit: price };
    const days = playWeeks({ ...world, terms }, weeks, workBy(policy, planOptions), onDay);
    return {
      method,
      overflowSecondsPerUnit: price,
      total: totalsOf(days),
      weeks: Array.from({ length: weeks }, (_, week) => ({
        from: days[7 * week].date,
        ...totalsOf(days.slice(7 * week, 7 * week + 7)),
      })),
    };
  });
}

export function totalsOf(days: PlayedDay[]): Totals {
  const sum = (figure: keyof Totals): number => sumOf(days, (day) => day[figure]);
  return {
    seconds: sum("seconds"),
    jobSeconds: sum("jobSeconds"),
    achieved: sum("achieved"),
    shortfall: sum("shortfall"),
    lost: sum("lost"),
    late: sum("late"),
  };
}
