import type { OpeningHours } from "../../model/opening-hours.js";

export type Weekday = keyof OpeningHours;

const NAMES: Record<Weekday, string> = {
  mon: "Mon",
  tue: "Tue",
  wed: "Wed",
  thu: "Thu",
  fri: "Fri",
  sat: "Sat",
  sun: "Sun",
};

export const WEEK = Object.entries(NAMES) as [day: Weekday, name: string][];

export const EVERY_DAY = WEEK.map(([day]) => day);

/** "Every day", "Mon to Fri", "Mon, Wed". */
export function weekdaysInWords(days: readonly Weekday[]): string {
  const places = WEEK.flatMap(([day], place) => (days.includes(day) ? [place] : []));
  const names = places.map((place) => WEEK[place][1]);
  if (places.length === WEEK.length) return "Every day";
  const isUnbroken = places.length > 2 && places[places.length - 1] - places[0] === places.length - 1;
  return isUnbroken ? `${names[0]} to ${names[names.length - 1]}` : names.join(", ");
}

/** "Mon to Fri 08:00–17:00; Sat 09:00–12:00". */
export function openingHoursInWords(hours: OpeningHours): string {
  const daysWith = new Map<string, Weekday[]>();
  for (const [day] of WEEK) {
    const times = hours[day]?.map(({ from, to }) => `${from}–${to}`).join(" and ");
    if (times) daysWith.set(times, [...(daysWith.get(times) ?? []), day]);
  }
  return [...daysWith].map(([times, days]) => `${weekdaysInWords(days)} ${times}`).join("; ") || "Never";
}
