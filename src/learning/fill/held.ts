import { PROBLEM_LIMITS } from "../../model/limits.js";
import { dateOf } from "../calendar.js";
import type { Fill } from "../learned.js";
import { meanOfAtoms, rounded, type Atom } from "../shapes/compact.js";
import { sumOf, totalOf } from "../statistics.js";
import type { Filling } from "./fill-up.js";
import { exposureOf, isSeenFull } from "./pace.js";

/** Where a crew took more than the site was thought to hold, it is taken to have left this share as much again. */
const LEFT_BEYOND_THE_RECORD = 0.25;

/** What a site holds on `today`, and how it goes on filling. `usual` is what comes to it in the usual gap. */
export function heldOn(
  today: number,
  usual: Atom[],
  filling: Filling,
  dispersion?: number,
): { atoms: Atom[]; fill: Fill } {
  const { pace, ceiling, series } = filling;
  const { capacity, capacitySource } = ceiling;
  const { day, level } = lastLevelOf(usual, filling);
  const exposure = exposureOf(pace, day, today);
  const most = Math.min(Math.max(capacity ?? Infinity, level), PROBLEM_LIMITS.amount);
  const mean = meanOfAtoms(usual);
  const squares = usual.map(({ value, weight }) => ({ value: (value - mean) ** 2, weight }));
  const variance = dispersion === undefined ? meanOfAtoms(squares) : dispersion * mean;
  const stopsAt = isSeenFull(pace) ? (mean * pace.daysToFull) / pace.usualGap : 0;
  return {
    atoms: usual.map(({ value, weight }) => ({ value: Math.min(most, level + value * exposure), weight })),
    fill: {
      ...(stopsAt > 0
        ? { capacity: rounded(stopsAt), capacitySource: "learned" }
        : capacity && { capacity, capacitySource }),
      perDay: rounded(mean / pace.usualGap),
      variancePerDay: rounded(variance / pace.usualGap),
      daysSeen: rounded(pace.usualGap * totalOf(series.exposures)),
      level: rounded(level),
      levelDate: dateOf(day ?? today - pace.usualGap),
    },
  };
}

/** A crew that left some behind has shown that there was more than it took. */
function lastLevelOf(usual: Atom[], { standing, pace, ceiling }: Filling): { day?: number; level: number } {
  if (!standing.left) return standing;
  const { day, takenThen, takenBefore } = standing.left;
  const exposure = exposureOf(pace, standing.day, day);
  const above = usual
    .map(({ value, weight }) => ({ value: standing.level + value * exposure - takenBefore - takenThen, weight }))
    .filter(({ value }) => value > 0);
  const level = sumOf(above, ({ weight }) => weight) > 0 ? meanOfAtoms(above) : LEFT_BEYOND_THE_RECORD * takenThen;
  const room = (ceiling.capacity ?? Infinity) - takenThen;
  return { day, level: room > 0 ? Math.min(level, room) : level };
}
