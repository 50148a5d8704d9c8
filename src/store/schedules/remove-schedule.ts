import type { Transaction } from "../database.js";

/** Says whether there was one. Its plans stay. */
export async function removeSchedule(db: Transaction, id: string): Promise<boolean> {
  return (await db.schedule.deleteMany({ where: { id } })).count > 0;
}
