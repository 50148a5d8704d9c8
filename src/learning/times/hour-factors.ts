import { dayOf, isWorkday, weekdayOf } from "../calendar.js";
import { sumOf } from "../statistics.js";
import { missOf, type Pace, type WeightedLeg } from "./usual-pace.js";

/** An hour's slowness over the usual, for a weekday from 0, which is Monday. */
export type HourFactors = (weekday: number, hour: number) => number;

/** From the coarse to the fine. Each explains only what those before it have left. */
const GROUPINGS: ((weekday: number, hour: number) => number)[] = [
  (weekday) => Number(isWorkday(weekday)),
  (weekday, hour) => 24 * Number(isWorkday(weekday)) + hour,
  (weekday) => weekday,
  (weekday, hour) => 24 * weekday + hour,
];

/** No one difference is believed to make the roads more than four times as quick. */
const LEAST_FACTOR = 0.25;

/** Finds the rush hours. What was never driven is like the rest of its kind. */
export function hourFactorsOf(legs: readonly WeightedLeg[], pace: Pace): HourFactors {
  const weekdays = legs.map(({ date }) => weekdayOf(dayOf(date)));
  return GROUPINGS.reduce(
    (coarser: HourFactors, groupOf): HourFactors => {
      const groups = new Map<number, Group>();
      legs.forEach((leg, index) => {
        const ofHour = coarser(weekdays[index], leg.hour);
        const drive = pace.slowness * ofHour * leg.driveSeconds;
        const key = groupOf(weekdays[index], leg.hour);
        const { mass, miss } = groups.get(key) ?? { mass: 0, miss: 0 };
        const weight = leg.weight * drive;
        groups.set(key, { mass: mass + weight * drive, miss: miss + weight * missOf({ ...leg, ofHour }, pace) });
      });
      const factors = shrunk(groups, pace.scatter);
      return (weekday, hour) => coarser(weekday, hour) * (factors.get(groupOf(weekday, hour)) ?? 1);
    },
    () => 1,
  );
}

/** Its drives took `miss / mass` longer than expected, give or take the root of `scatter / mass`. */
interface Group {
  mass: number;
  miss: number;
}

/** Draws each group to 1 as far as chance could explain how they differ (empirical Bayes, by the method of moments). */
function shrunk(groups: Map<number, Group>, scatter: number): Map<number, number> {
  const told = [...groups].filter(([, { mass }]) => mass > 0);
  const byChance = scatter * (told.length + 2 * Math.sqrt(2 * told.length));
  const beyondChance = sumOf(told, ([, { mass, miss }]) => miss ** 2 / mass) - byChance;
  if (beyondChance <= 0) return new Map();
  const variance = beyondChance / sumOf(told, ([, { mass }]) => mass);
  return new Map(
    told.map(([key, { mass, miss }]) => [key, Math.max(LEAST_FACTOR, 1 + miss / (mass + scatter / variance))]),
  );
}
