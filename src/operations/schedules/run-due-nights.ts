import type { Transaction } from "../../store/database.js";
import { toDateColumn } from "../../store/date-column.js";
import type { Context } from "../context.js";
import { localDateOf } from "../local-time.js";
import { nightsAfter, nightsBetween } from "./calendar.js";
import { findNight, hasPlan } from "./read-schedules.js";
import { closeRunsLeftOpen, runNight } from "./run-night.js";
import { calendarOf, lockSchedule, WITH_CLOCK } from "./stored-schedule.js";

/** The tick worker's job. It may run at any time, as often as it likes, and in several workers at once. */
export async function runDueNights({ db, now }: Context): Promise<void> {
  const faults: unknown[] = [];
  for (const schedule of await db.schedule.findMany({ where: { paused: false }, include: WITH_CLOCK })) {
    try {
      const { dueAt } = nightsAfter(schedule.doneUntil, calendarOf(schedule)).next().value;
      if (dueAt <= now()) await db.$transaction((tx) => catchUp(tx, schedule.id, now()));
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
  await tx.night.createMany({
    data: owed.map(({ date, dueAt }) => ({ scheduleId, date: toDateColumn(date), dueAt, createdAt: now })),
    skipDuplicates: true,
  });
  await tx.schedule.update({ where: { id: scheduleId }, data: { doneUntil: now } });
}
