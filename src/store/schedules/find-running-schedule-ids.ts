import type { Transaction } from "../database.js";

/** Those that are not paused. Ids alone, so that one schedule that cannot be read holds up no other. */
export async function findRunningScheduleIds(db: Transaction): Promise<string[]> {
  return (await db.schedule.findMany({ where: { paused: false }, select: { id: true } })).map(({ id }) => id);
}
