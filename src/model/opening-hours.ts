import { DateTime } from "luxon";
import { z } from "zod";
import type { OpeningWindow } from "./window.js";

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;

/** A time on the depot's clock. */
export const clockTimeSchema = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, "must be a time such as 08:30");

export const stretchSchema = z.strictObject({
  from: clockTimeSchema,
  to: z
    .string()
    .regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, "must be a time such as 17:00, up to 24:00")
    .describe("If it is not after from, it is on the next day."),
});

export const openingHoursSchema = z
  .partialRecord(z.enum(WEEKDAYS), z.array(stretchSchema).max(12))
  .describe("Local clock times by weekday. A weekday that is left out is closed.");

export type OpeningHours = z.infer<typeof openingHoursSchema>;

/** A night shift may use tomorrow's hours, if they begin this soon. A day shift must not wait for them. */
export const NEXT_DAY_WITHIN_SECONDS = 12 * 3600;

/** The depot's clock in seconds from a run's start. `days` counts from the date of that start. */
export interface WallClock {
  weekdayAt: (days: number) => (typeof WEEKDAYS)[number];
  secondsAt: (days: number, time: string) => number;
  stretchAt: (days: number, stretch: z.infer<typeof stretchSchema>) => OpeningWindow;
}

export function wallClockFrom(start: Date, timeZone: string): WallClock {
  const today = DateTime.fromJSDate(start, { zone: timeZone }).startOf("day");
  const known = new Map<string, number>();

  // Asking a time zone is slow, and sites share a handful of times.
  function secondsAt(days: number, time: string): number {
    const key = `${days} ${time}`;
    const [hour, minute] = time.split(":").map(Number);
    const seconds = known.get(key) ?? (today.plus({ days }).set({ hour, minute }).toMillis() - start.getTime()) / 1000;
    known.set(key, seconds);
    return seconds;
  }

  return {
    weekdayAt: (days) => WEEKDAYS[(today.weekday + 6 + days) % 7],
    secondsAt,
    stretchAt: (days, { from, to }) => ({
      fromSeconds: secondsAt(days, from),
      toSeconds: secondsAt(to > from ? days : days + 1, to),
    }),
  };
}

/** Prepares to turn opening hours into windows that count from `start`, for any number of sites. */
export function windowsFrom(start: Date, timeZone: string): (hours: OpeningHours) => OpeningWindow[] {
  const { weekdayAt, stretchAt } = wallClockFrom(start, timeZone);
  return (hours) =>
    [-1, 0, 1].flatMap((days) =>
      (hours[weekdayAt(days)] ?? []).flatMap((stretch) => {
        const { fromSeconds: opens, toSeconds } = stretchAt(days, stretch);
        const fromSeconds = Math.max(0, opens);
        const usable = toSeconds >= fromSeconds && (days < 1 || fromSeconds < NEXT_DAY_WITHIN_SECONDS);
        return usable ? [{ fromSeconds, toSeconds }] : [];
      }),
    );
}
