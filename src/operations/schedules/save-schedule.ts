import { InputError } from "../../model/input-error.js";
import { transact, type Transaction } from "../../store/database.js";
import { insertSchedule } from "../../store/schedules/insert-schedule.js";
import { lockSchedule } from "../../store/schedules/lock-schedule.js";
import { removeSchedule } from "../../store/schedules/remove-schedule.js";
import { updateSchedule } from "../../store/schedules/update-schedule.js";
import type { Context } from "../context.js";
import { checkPlanRequest } from "../plans/submit-plan.js";
import { notFound } from "../refusal.js";
import { calendarOf } from "./calendar.js";
import { readSchedule } from "./read-schedules.js";
import type { Schedule, ScheduleChange, ScheduleInput } from "./schedule.js";

export async function createSchedule({ db, now }: Context, input: ScheduleInput): Promise<Schedule> {
  await check(db, input.request);
  const id = await insertSchedule(db, { ...input, depotId: input.request.depotId, doneUntil: now(), createdAt: now() });
  return readSchedule(db, id);
}

export function changeSchedule({ db, now }: Context, id: string, change: ScheduleChange): Promise<Schedule> {
  return transact(db, async (tx) => {
    const before = await lockSchedule(tx, id);
    if (!before) throw notFound("schedule", id);
    if (change.request && change.request.depotId !== before.depotId) {
      throw new InputError({ field: "request.depotId", message: "cannot be changed: make another schedule" });
    }
    if (change.request) await check(tx, change.request);
    const after = await updateSchedule(tx, id, change);
    // What fell in a pause, or would have fallen earlier under a new calendar, was not missed.
    if (before.paused || JSON.stringify(calendarOf(before)) !== JSON.stringify(calendarOf(after))) {
      await updateSchedule(tx, id, { doneUntil: now() });
    }
    return readSchedule(tx, id);
  });
}

/** Its plans stay. */
export async function deleteSchedule({ db }: Context, id: string): Promise<void> {
  if (!(await removeSchedule(db, id))) throw notFound("schedule", id);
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
