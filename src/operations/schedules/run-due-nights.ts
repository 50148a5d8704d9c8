import { transact, type Transaction } from "../../store/database.js";
import { findNight } from "../../store/schedules/find-nights.js";
import { findRunningScheduleIds } from "../../store/schedules/find-running-schedule-ids.js";
import { findSchedule } from "../../store/schedules/find-schedules.js";
import { insertMissedNights } from "../../store/schedules/insert-missed-nights.js";
import { lockSchedule } from "../../store/schedules/lock-schedule.js";
import { updateSchedule } from "../../store/schedules/update-schedule.js";
import type { Context } from "../context.js";
import { localDateOf } from "../local-time.js";
import { closeRunsLeftOpen } from "../runs/close-run.js";
import { calendarOf, nightsAfter, nightsBetween } from "./calendar.js";
import { hasPlan } from "./read-schedules.js";
import { runNight } from "./run-night.js";

/** The tick worker's job. It may run at any time, as often as it likes, and in several workers at once. */
export async function runDueNights({ db, now }: Context): Promise<void> {
  const faults: unknown[] = [];
  for (const id of await findRunningScheduleIds(db)) {
    try {
      const schedule = await findSchedule(db, id);
      if (!schedule) continue;
      const next = nightsAfter(schedule.doneUntil, calendarOf(schedule)).next().value;
      if (next && next.dueAt <= now()) await transact(db, (tx) => catchUp(tx, id, now()));
    } catch (error) {
      // One schedule's trouble must not cost the others their night.
      faults.push(error);
    }
  }
  if (faults.length > 0) throw faults[0];
}

/** Of the nights that are owed, the latest is run, unless its day is over. The others go into the history as missed. */
async function catchUp(tx: Transaction, scheduleId: string, now: Date): Promise<void> {
  const schedule = await lockSchedule(tx, scheduleId);
  if (!schedule || schedule.paused) return;
  const owed = nightsBetween(schedule.doneUntil, now, calendarOf(schedule));
  const latest = owed.at(-1);
  if (!latest) return;

  if (hasPlan(await findNight(tx, scheduleId, latest.date))) {
    if (schedule.closeRuns) await closeRunsLeftOpen(tx, schedule.depotId, latest.date, now);
  } else if (latest.date >= localDateOf(now, schedule.depot.timeZone)) {
    await runNight(tx, schedule, { ...latest, closeBefore: latest.date }, now);
  }
  await insertMissedNights(tx, scheduleId, owed, now);
  await updateSchedule(tx, scheduleId, { doneUntil: now });
}
