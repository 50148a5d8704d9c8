import type { Transaction } from "../database.js";
import type { ScheduleFields } from "./stored-schedule.js";

/** Gives its id. */
export async function insertSchedule(db: Transaction, schedule: ScheduleFields): Promise<string> {
  return (await db.schedule.create({ data: schedule, select: { id: true } })).id;
}
