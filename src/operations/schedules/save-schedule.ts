import { InputError } from "../../model/input-error.js";
import type { Transaction } from "../../store/database.js";
import type { Context } from "../context.js";
import { checkPlanRequest } from "../plans/submit-plan.js";
import { notFound } from "../refusal.js";
import { readSchedule } from "./read-schedules.js";
import type { Schedule, ScheduleChange, ScheduleInput } from "./schedule.js";
import { calendarOf, lockSchedule, WITH_CLOCK } from "./stored-schedule.js";

export async function createSchedule({ db, now }: Context, input: ScheduleInput): Promise<Schedule> {
  await check(db, input.request);
  const { id } = await db.schedule.create({ data: { ...input, depotId: input.request.depotId, doneUntil: now() } });
  return readSchedule(db, id);
}

export function changeSchedule({ db, now }: Context, id: string, change: ScheduleChange): Promise<Schedule> {
  return db.$transaction(async (tx) => {
    const before = await lockSchedule(tx, id);
    if (!before) throw notFound("schedule", id);
    if (change.request && change.request.depotId !== before.depotId) {
      throw new InputError({ field: "request.depotId", message: "cannot be changed: make another schedule" });
    }
    if (change.request) await check(tx, change.request);
    const after = await tx.schedule.update({ where: { id }, data: change, include: WITH_CLOCK });
    // What fell in a pause, or would have fallen earlier under a new calendar, was not missed.
    if (before.paused || JSON.stringify(calendarOf(before)) !== JSON.stringify(calendarOf(after))) {
      await tx.schedule.update({ where: { id }, data: { doneUntil: now() } });
    }
    return readSchedule(tx, id);
  });
}

/** Its plans stay. */
export async function deleteSchedule({ db }: Context, id: string): Promise<void> {
  const { count } = await db.schedule.deleteMany({ where: { id } });
  if (count === 0) throw notFound("schedule", id);
}

async function check(db: Transaction, request: Schedule["request"]): Promise<void> {
  try {
    await checkPlanRequest(db, request);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const within = (field?: string): string => (field ? `request.${field}` : "request");
    throw new InputError(error.issues.map((issue) => ({ ...issue, field: within(issue.field) })));
  }
}
