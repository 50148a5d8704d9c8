import type { OpeningWindow } from "../model/window.js";

/** Sums of seconds carry rounding. A crew that is late by this share of the time is on time. */
const ROUNDING_ALLOWANCE = 1e-12;

export function isInTime(seconds: number, deadline: number): boolean {
  return seconds <= deadline * (1 + ROUNDING_ALLOWANCE);
}

/** When a visit begins for a crew that arrives at `arrival` and waits if it is early. Infinity: closed for the day. */
export function beginOfVisit(open: readonly OpeningWindow[] | undefined, arrival: number): number {
  if (open === undefined) return arrival;
  let begin = Infinity;
  for (const { fromSeconds, toSeconds } of open) {
    if (isInTime(arrival, toSeconds)) begin = Math.min(begin, Math.max(arrival, fromSeconds));
  }
  return begin;
}
