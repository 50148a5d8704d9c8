import type { Phase } from "../../model/plan.js";
import { isLess } from "../ranking.js";
import type { StopForecast } from "../forecast/tour-record.js";

/** Which phase each stop of a tour is in. Phase i has the budget first × growth^i. */
export interface Phasing {
  firstSeconds: number;
  growth: number;
  phaseOf: readonly number[];
}

/** Each phase takes a quarter longer, which cuts the usual spread of days into a handful of them. */
const GROWTH = 1.25;
/** Phase 0 is what is driven on nearly every day. It ends once this share of days are done. */
const FIRST_PHASE_DONE = 0.01;

/** Cuts a tour by time: a stop is in the first phase whose budget covers getting there, the visit and the way home. */
export function phasingByTime(dayLengths: readonly number[], stops: readonly StopForecast[]): Phasing {
  const firstEnd = stops.findIndex(({ chanceDone }, index) => chanceDone >= FIRST_PHASE_DONE && dayLengths[index] > 0);
  const longest = dayLengths.slice(0, firstEnd < 0 ? undefined : firstEnd + 1).reduce((a, b) => Math.max(a, b), 0);
  const firstSeconds = longest || (dayLengths.find((seconds) => seconds > 0) ?? 1);
  let phase = 0;
  const phaseOf = dayLengths.map((seconds) => {
    while (isLess(firstSeconds * GROWTH ** phase, seconds)) phase++;
    return phase;
  });
  return { firstSeconds, growth: GROWTH, phaseOf };
}

export function phasesOf({ firstSeconds, growth, phaseOf }: Phasing, stops: readonly StopForecast[]): Phase[] {
  return Array.from({ length: (phaseOf.at(-1) ?? -1) + 1 }, (_, phase) => ({
    budgetSeconds: firstSeconds * growth ** phase,
    chanceDone: stops[phaseOf.findLastIndex((each) => each <= phase)]?.chanceDone ?? 0,
  }));
}
