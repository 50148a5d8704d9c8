import type { Problem } from "./problem.js";

const DAY_SECONDS = 86_400;
/** Links go out the evening before, and a run that is put off may be driven after the weekend. */
const [SECONDS_BEFORE, SECONDS_AFTER] = [DAY_SECONDS, 4 * DAY_SECONDS];

/** Whether `at` can be a time in this run. One that cannot is from a phone whose clock is wrong. */
export function isNearRun(at: string, startedAt: string, { crews = [] }: Pick<Problem, "crews"> = {}): boolean {
  const seconds = (Date.parse(at) - Date.parse(startedAt)) / 1000;
  const lastEnd = Math.max(0, ...crews.map(({ startSeconds = 0, shiftSeconds = 0 }) => startSeconds + shiftSeconds));
  return seconds >= -SECONDS_BEFORE && seconds <= lastEnd + SECONDS_AFTER;
}
