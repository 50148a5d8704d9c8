/** When a schedule's nights fall due. All is counted in local dates, so a clock change can neither skip nor repeat one. */
import { WEEKDAYS } from "../../model/opening-hours.js";
import type { StoredSchedule } from "../../store/schedules/stored-schedule.js";
import { addDays, instantOf, localDateOf } from "../local-time.js";

export interface Calendar {
  /** When the plan is made. */
  time: string;
  /** When the crews set out. */
  startTime: string;
  /** The days that get a plan: those of the schedule's that the depot works. There may be none. */
  weekdays: readonly string[];
  /** The depot's, which get none. */
  holidays?: readonly string[];
  timeZone: string;
}

export interface DueNight {
  /** The day that is planned. */
  date: string;
  dueAt: Date;
}

export function calendarOf({ time, weekdays, request, depot }: StoredSchedule): Calendar {
  return {
    time,
    weekdays: weekdays.filter((day) => depot.workingDays?.includes(day) ?? true),
    holidays: depot.holidays,
    timeZone: depot.timeZone,
    startTime: request.startTime ?? depot.startTime,
  };
}

/** The nights that fall due after `after`, in order. A day is planned at the last `time` before its start. */
export function* nightsAfter(after: Date, calendar: Calendar): Generator<DueNight, undefined> {
  const { time, startTime, weekdays, holidays = [], timeZone } = calendar;
  if (weekdays.length === 0) return;
  // From yesterday, since a skipped 23:30 moves into today.
  for (let day = addDays(localDateOf(after, timeZone), -1); ; day = addDays(day, 1)) {
    const date = time <= startTime ? day : addDays(day, 1);
    if (!weekdays.includes(weekdayOf(date)) || holidays.includes(date)) continue;
    const dueAt = instantOf(day, time, timeZone);
    if (dueAt > after) yield { date, dueAt };
  }
}

/** The nights that fall due after `after`, up to and including `until`. */
export function nightsBetween(after: Date, until: Date, calendar: Calendar): DueNight[] {
  const nights: DueNight[] = [];
  for (const night of nightsAfter(after, calendar)) {
    if (night.dueAt > until) break;
    nights.push(night);
  }
  return nights;
}

function weekdayOf(date: string): string {
  return WEEKDAYS[(new Date(date).getUTCDay() + 6) % 7];
}
