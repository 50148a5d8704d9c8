import { z } from "zod";
import { stretchSchema, wallClockFrom, WEEKDAYS } from "./opening-hours.js";
import { speedFactorSchema, type Traffic } from "./traffic.js";

export const trafficPeriodSchema = stretchSchema.extend({
  days: z.array(z.enum(WEEKDAYS)).min(1).max(WEEKDAYS.length).optional().describe("Left out: every day."),
  speedFactor: speedFactorSchema,
});

/** How fast the roads are in a stretch of the depot's clock, on some weekdays. */
export type TrafficPeriod = z.infer<typeof trafficPeriodSchema>;

/** Longer than any shift, with its start put off. Past it, the last factor holds. */
const HORIZON_SECONDS = 36 * 3600;

/** A week's periods as the traffic of a day that begins at `start`. Where periods overlap, the later in the list wins. */
export function trafficFrom(start: Date, timeZone: string, periods: readonly TrafficPeriod[]): Traffic {
  const clock = wallClockFrom(start, timeZone);
  const stretches = periods.flatMap(({ days, from, to, speedFactor }) =>
    [-1, 0, 1, 2]
      .filter((day) => days?.includes(clock.weekdayAt(day)) ?? true)
      .map((day) => ({ ...clock.stretchAt(day, { from, to }), speedFactor })),
  );
  const edges = new Set(stretches.flatMap(({ fromSeconds, toSeconds }) => [fromSeconds, toSeconds]));
  return [0, ...[...edges].filter((edge) => edge > 0 && edge < HORIZON_SECONDS).sort((a, b) => a - b)]
    .map((edge) => ({
      fromSeconds: edge,
      speedFactor: stretches.findLast((at) => at.fromSeconds <= edge && edge < at.toSeconds)?.speedFactor ?? 1,
    }))
    .filter(({ speedFactor }, index, all) => speedFactor !== (all[index - 1]?.speedFactor ?? 1));
}
