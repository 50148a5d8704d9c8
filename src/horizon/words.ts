import { dateOf } from "../learning/calendar.js";

const NEAR_DAYS = new Map([
  [-1, "yesterday"],
  [0, "today"],
  [1, "tomorrow"],
]);

const weekday = new Intl.DateTimeFormat("en-GB", { timeZone: "UTC", weekday: "long" });
const dayAndMonth = new Intl.DateTimeFormat("en-GB", { timeZone: "UTC", day: "numeric", month: "long" });

/** "tomorrow", "on Friday" or "on 19 January", as seen from `today`. */
export function dayInWords(day: number, today: number, preposition?: "on"): string {
  const named = (Math.abs(day - today) < 7 ? weekday : dayAndMonth).format(new Date(dateOf(day)));
  return NEAR_DAYS.get(day - today) ?? (preposition ? `${preposition} ${named}` : named);
}

/** "3 days" or "7 weeks". */
export function spanInWords(days: number): string {
  if (days >= 14) return `${Math.floor(days / 7)} weeks`;
  return days === 1 ? "1 day" : `${days} days`;
}
