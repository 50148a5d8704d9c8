import { DateTime, IANAZone } from "luxon";
import { z } from "zod";

export const timeZoneSchema = z
  .string()
  .max(100)
  .refine((name) => IANAZone.isValidZone(name), "must be an IANA time zone, such as Europe/Paris");

/** The calendar day that it is in `timeZone` at `instant`. */
export function localDateOf(instant: Date, timeZone: string): string {
  return DateTime.fromJSDate(instant, { zone: timeZone }).toFormat("yyyy-MM-dd");
}

/** When the clocks of `timeZone` show `time` on `date`. A time that they skip moves on by the gap. */
export function instantOf(date: string, time: string, timeZone: string): Date {
  return DateTime.fromISO(`${date}T${time}`, { zone: timeZone }).toJSDate();
}

export function addDays(date: string, days: number): string {
  return DateTime.fromISO(date, { zone: "utc" }).plus({ days }).toFormat("yyyy-MM-dd");
}
