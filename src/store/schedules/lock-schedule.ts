import type { Transaction } from "../database.js";
import { findSchedule } from "./find-schedules.js";
import type { StoredSchedule } from "./stored-schedule.js";

/** Reads a schedule, and makes all else that would change it or its nights wait until `tx` ends. */
export async function lockSchedule(tx: Transaction, id: string): Promise<StoredSchedule | undefined> {
  await tx.$executeRaw`SELECT FROM "Schedule" WHERE id = ${id}::uuid FOR UPDATE`;
  return findSchedule(tx, id);
}
