import { InputError } from "../../model/input-error.js";
import { transact } from "../../store/database.js";
import { findNight } from "../../store/schedules/find-nights.js";
import { lockSchedule } from "../../store/schedules/lock-schedule.js";
import type { Night } from "../../store/schedules/night.js";
import type { StoredSchedule } from "../../store/schedules/stored-schedule.js";
import type { Context } from "../context.js";
import { addDays, instantOf, localDateOf } from "../local-time.js";
import { notFound } from "../refusal.js";
import { calendarOf, nightsBetween } from "./calendar.js";
import { hasPlan } from "./read-schedules.js";
import { runNight } from "./run-night.js";
import type { RunNow } from "./schedule.js";

/** A date that is planned by hand gets no nightly plan, so a mistyped month must not pass. */
const MOST_DAYS_AHEAD = 7;

/** Runs one of a schedule's nights by hand, paused or not. A date that has its plan keeps it, unless told to `replace` it. */
export function runNow({ db, now }: Context, id: string, asked: RunNow): Promise<Night> {
  return transact(db, async (tx) => {
    const schedule = await lockSchedule(tx, id);
    if (!schedule) throw notFound("schedule", id);
    const today = localDateOf(now(), schedule.depot.timeZone);
    const date = asked.date ?? currentDateOf(schedule, today, now());
    const lastDate = addDays(today, MOST_DAYS_AHEAD);
    if (date < today || date > lastDate) {
      throw new InputError({ field: "date", message: `must be from today, ${today}, to ${lastDate}` });
    }

    const night = await findNight(tx, id, date);
    if (hasPlan(night) && !(asked.replace && night.status === "ready")) return night;
    // At this hour, today's crews may well be out.
    await runNight(tx, schedule, { date, closeBefore: today }, now());
    return (await findNight(tx, id, date)) as Night;
  });
}

/** Never a night that is still to come, whose plan would then miss what the crews learn until then. */
function currentDateOf(schedule: StoredSchedule, today: string, now: Date): string {
  const calendar = calendarOf(schedule);
  const latest = nightsBetween(instantOf(addDays(today, -1), "00:00", calendar.timeZone), now, calendar).at(-1);
  return latest && latest.date > today ? latest.date : today;
}
