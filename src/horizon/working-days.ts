import { dateOf, dayOf, weekdayOf } from "../learning/calendar.js";
import { WEEKDAYS } from "../model/opening-hours.js";
import { isOffOn } from "../model/site-record.js";
import type { DepotTerms } from "../model/terms.js";
import type { SiteFacts } from "./situation.js";

/** The days that are laid out one by one. */
export const DAYS_AHEAD = 14;
/** What comes after them is estimated, this far. */
const DAYS_IN_SIGHT = 400;

/** Days on which crews go out, counted as learning counts them. */
export interface Calendar {
  /** Those of the next two weeks. The first is the day to be planned, working day or not. */
  days: number[];
  later: number[];
}

export function calendarFrom(date: string, terms: DepotTerms): Calendar {
  const today = dayOf(date);
  const isWorked = workedDays(terms);
  const worked = Array.from({ length: DAYS_IN_SIGHT }, (_, ahead) => today + ahead).filter(
    (day) => day === today || isWorked(day),
  );
  const later = worked.filter((day) => day >= today + DAYS_AHEAD);
  return {
    days: worked.filter((day) => day < today + DAYS_AHEAD),
    later: later.length > 0 ? later : [today + DAYS_IN_SIGHT],
  };
}

export function workedDays({ workingDays = [...WEEKDAYS], holidays = [] }: DepotTerms): (day: number) => boolean {
  const off = new Set(holidays.map(dayOf));
  return (day) => workingDays.includes(WEEKDAYS[weekdayOf(day)]) && !off.has(day);
}

export function isOpenOn(facts: SiteFacts, day: number): boolean {
  if (facts.openingHours && !facts.openingHours[WEEKDAYS[weekdayOf(day)]]?.length) return false;
  return !facts.switchedOff || !isOffOn(facts, dateOf(day));
}

/** The first day after the one to be planned on which crews go out and the site is open. */
export function nextChanceAt(facts: SiteFacts, { days, later }: Calendar): number {
  return days.find((day, at) => at > 0 && isOpenOn(facts, day)) ?? later[0];
}
