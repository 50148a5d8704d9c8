import { z } from "zod";
import { WEEKDAYS } from "../../model/opening-hours.js";
import { trafficPeriodSchema, type TrafficPeriod } from "../../model/weekly-traffic.js";
import { dayOf, fade, weekdayOf } from "../calendar.js";
import { clamp } from "../statistics.js";
import type { DrivenLeg } from "./driven-legs.js";
import { hourFactorsOf, type HourFactors } from "./hour-factors.js";
import { lengthOf, robustPace } from "./usual-pace.js";

/** Less than this could be one driver's habits, or one day's roadworks. */
const ENOUGH = { legs: 30, days: 3 };
const HALF_LIFE_DAYS = 56;
/** The usual pace and the hours' factors are fitted in turn. */
const ROUNDS = 3;
/** Smaller differences from what is stated change no plan. */
const NOTABLE = { slowness: 0.04, stopSeconds: 10 };
const SLOWNESS_RANGE = [0.25, 10] as const;

export const learnedTimesSchema = z
  .object({
    legs: z.int().describe("The drives from one site to the next that were timed."),
    days: z.int().describe("The dates on which they were."),
    enough: z.boolean().describe(`Nothing is learned from fewer than ${ENOUGH.legs} legs, or ${ENOUGH.days} days.`),
    stopSeconds: z.number().optional().describe("At a site that has no time of its own."),
    traffic: z.array(trafficPeriodSchema).describe("Against the depot's travel. An hour that is not listed is at 1."),
  })
  .meta({ id: "LearnedTimes" });

export type LearnedTimes = z.infer<typeof learnedTimesSchema>;

/** How fast the roads really are, by weekday and hour, and how long a stop really takes. */
export function learnTimes(driven: readonly DrivenLeg[], statedStopSeconds: number): LearnedTimes {
  const dates = [...new Set(driven.map(({ date }) => date))].sort();
  const counts = { legs: driven.length, days: dates.length };
  if (counts.legs < ENOUGH.legs || counts.days < ENOUGH.days) return { ...counts, enough: false, traffic: [] };

  const lastDay = dayOf(dates[dates.length - 1]);
  const weighted = (factors: HourFactors): Parameters<typeof robustPace>[0] =>
    driven.map((leg) => ({
      ...leg,
      weight: fade(lastDay - dayOf(leg.date), HALF_LIFE_DAYS) / lengthOf(leg) ** 2,
      ofHour: factors(weekdayOf(dayOf(leg.date)), leg.hour),
    }));
  let factors: HourFactors = () => 1;
  let { pace, legs } = robustPace(weighted(factors), statedStopSeconds);
  for (let round = 0; round < ROUNDS; round++) {
    factors = hourFactorsOf(legs, pace);
    ({ pace, legs } = robustPace(weighted(factors), statedStopSeconds));
  }

  const slownessAt: HourFactors = (weekday, hour) => clamp(pace.slowness * factors(weekday, hour), ...SLOWNESS_RANGE);
  const stopsAsStated =
    Math.abs(pace.stopSeconds - statedStopSeconds) <= Math.max(NOTABLE.stopSeconds, 2 * pace.error.stopSeconds);
  return {
    ...counts,
    enough: true,
    stopSeconds: stopsAsStated ? statedStopSeconds : Math.round(pace.stopSeconds),
    traffic: periodsOf(slownessAt, Math.max(NOTABLE.slowness, 2 * pace.error.slowness)),
  };
}

/** Joins the hours that are alike, and then the weekdays. Those within `tolerance` of 1 are left out. */
function periodsOf(slownessAt: HourFactors, tolerance: number): TrafficPeriod[] {
  const clock = (hour: number): string => `${String(hour).padStart(2, "0")}:00`;
  const periods = new Map<string, TrafficPeriod>();
  WEEKDAYS.forEach((day, weekday) => {
    const speeds = Array.from({ length: 24 }, (_, hour) => slownessAt(weekday, hour)).map((slowness) =>
      Math.abs(slowness - 1) <= tolerance ? 1 : Number((1 / slowness).toFixed(2)),
    );
    for (let [first, hour] = [0, 1]; hour <= 24; hour++) {
      if (speeds[hour] === speeds[first]) continue;
      const period = { from: clock(first), to: clock(hour), speedFactor: speeds[first] };
      const key = JSON.stringify(period);
      if (period.speedFactor !== 1) periods.set(key, { days: [...(periods.get(key)?.days ?? []), day], ...period });
      first = hour;
    }
  });
  return [...periods.values()];
}
