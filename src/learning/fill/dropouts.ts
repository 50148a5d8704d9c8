import type { Visit } from "../history/visits.js";
import { medianOf } from "../statistics.js";

/** A reading this far below the last one shows an emptying that nobody reported, or a sensor that dropped out. */
export const DROP = 0.5;
/** A sensor that is back reads at least this share of what it did before. */
const BACK = 0.8;
/** No emptied site is taken to fill this many times as fast as it usually does. */
const TOO_FAST = 3;

/** A site's days, less those on which its sensor fell, stuck, and then leapt back faster than the site could fill. */
export function withoutDropouts(days: Visit[][]): Visit[][] {
  // NaN on a crew's day, which so ends every comparison.
  const levels = days.map((visits) =>
    visits.every(({ reading, kind }) => reading && kind !== "typo")
      ? visits.reduce((most, { value }) => Math.max(most, value), 0)
      : NaN,
  );
  const riseTo = (at: number): number => (levels[at] - levels[at - 1]) / (days[at][0].day - days[at - 1][0].day);
  const dips = levels.flatMap((level, first) => {
    if (!(level < DROP * levels[first - 1])) return [];
    let end = first + 1;
    while (levels[end] <= level) end++;
    return levels[end] >= BACK * levels[first - 1] ? { first, end } : [];
  });
  if (dips.length === 0) return days;
  const ends = new Set(dips.map(({ end }) => end));
  const rises = levels.flatMap((level, at) => (level > levels[at - 1] && !ends.has(at) ? riseTo(at) : []));
  const fastest = TOO_FAST * (medianOf(rises) ?? Infinity);
  const dropouts = dips.filter(({ end }) => riseTo(end) > fastest);
  return days.filter((_, at) => !dropouts.some(({ first, end }) => at >= first && at < end));
}
