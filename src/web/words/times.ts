import { nearestMinute } from "../../model/minutes.js";
import type { UtcOffsets } from "../../model/utc-offsets.js";
import { count } from "./amounts.js";

/** "45 s", "12 min", "1 h 5 min". */
export function duration(seconds: number): string {
  if (seconds > 0 && seconds < 59.5) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} min`;
  const hours = `${count(Math.floor(minutes / 60))} h`;
  return minutes % 60 === 0 ? hours : `${hours} ${minutes % 60} min`;
}

/** Makes every time in this zone go by the service's offsets, as its sheets and exports do, and not by the browser's. */
export function adoptOffsets(timeZone: string, offsets: UtcOffsets): void {
  adopted.set(timeZone, offsets);
}

/** The time on the depot's clock: "14:20". */
export function clockTime(instant: string | number, timeZone: string): string {
  const [date, format] = onTheWall(instant, timeZone);
  return format.format(date).slice(-5);
}

/** The date at the depot, as YYYY-MM-DD. */
export function localDate(instant: string | number, timeZone: string): string {
  const [date, format] = onTheWall(instant, timeZone);
  const parts = format.formatToParts(date);
  return ["year", "month", "day"].map((type) => parts.find((part) => part.type === type)?.value).join("-");
}

/** Words for a time that is counted in seconds from the start of a day's work. */
export type DayClock = (seconds: number) => string;

/** Tells the depot's clock time, and says so where it has gone past midnight. */
export function dayClock(startsAt: string, timeZone: string): DayClock {
  const start = Date.parse(startsAt);
  const firstDay = Date.parse(localDate(start, timeZone));
  return (seconds) => {
    const instant = nearestMinute(start, seconds);
    const days = (Date.parse(localDate(instant, timeZone)) - firstDay) / DAY_MILLISECONDS;
    return clockTime(instant, timeZone) + (days > 0 ? ` +${days}d` : "");
  };
}

/** "Mon 21 Dec", for a date given as YYYY-MM-DD. The year shows where it is not this one. */
export function dayInWords(date: string): string {
  const day = new Date(date);
  const year = day.getUTCFullYear() === new Date().getFullYear() ? undefined : "numeric";
  const options = { weekday: "short", day: "numeric", month: "short", year, timeZone: "UTC" } as const;
  return day.toLocaleDateString("en-GB", options).replace(",", "");
}

/** "Mon 21 Dec, 14:20". What belongs to no depot is told in the reader's own time zone. */
export function momentInWords(instant: string, timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone): string {
  return `${dayInWords(localDate(instant, timeZone))}, ${clockTime(instant, timeZone)}`;
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MILLISECONDS).toISOString().slice(0, 10);
}

const DAY_MILLISECONDS = 86_400_000;

const adopted = new Map<string, UtcOffsets>();

/** A date, and the format in which it reads as the zone's clocks do at `instant`. */
function onTheWall(instant: string | number, timeZone: string): [Date, Intl.DateTimeFormat] {
  const at = new Date(instant).getTime();
  const offset = adopted.get(timeZone)?.find(({ from, to }) => Date.parse(from) <= at && at < Date.parse(to));
  return offset ? [new Date(at + 60_000 * offset.minutes), formatFor("UTC")] : [new Date(at), formatFor(timeZone)];
}

/** A format is slow to make, and a list of stops asks for hundreds of times. */
const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(timeZone: string): Intl.DateTimeFormat {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat("en-GB", { dateStyle: "short", timeStyle: "short", timeZone });
  formats.set(timeZone, format);
  return format;
}
