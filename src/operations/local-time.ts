import { DateTime } from "luxon";

/** The ends of `dateSchema`. A time zone can carry an instant that is just inside them to a day just outside. */
const [FIRST_DATE, LAST_DATE] = ["1900-01-01", "2999-12-31"];

/** The calendar day that it is in `timeZone` at `instant`. */
export function localDateOf(instant: Date, timeZone: string): string {
  const date = DateTime.fromJSDate(instant, { zone: timeZone }).toFormat("yyyy-MM-dd");
  return date < FIRST_DATE ? FIRST_DATE : date > LAST_DATE ? LAST_DATE : date;
}

/** When the clocks of `timeZone` show `time` on `date`. A time that they skip moves on by the gap. */
export function instantOf(date: string, time: string, timeZone: string): Date {
  return DateTime.fromISO(`${date}T${time}`, { zone: timeZone }).toJSDate();
}

export function addDays(date: string, days: number): string {
  return DateTime.fromISO(date, { zone: "utc" }).plus({ days }).toFormat("yyyy-MM-dd");
}
