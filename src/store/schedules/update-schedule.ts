import type { Transaction } from "../database.js";
import { scheduleOf, WITH_CLOCK, type ScheduleFields, type StoredSchedule } from "./stored-schedule.js";

export async function updateSchedule(
  tx: Transaction,
  id: string,
  change: Partial<ScheduleFields>,
): Promise<StoredSchedule> {
  return scheduleOf(await tx.schedule.update({ where: { id }, data: change, include: WITH_CLOCK }));
}
