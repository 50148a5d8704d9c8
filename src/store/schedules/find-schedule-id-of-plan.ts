import type { Transaction } from "../database.js";

/** The schedule that asked for a plan, if one did. */
export async function findScheduleIdOfPlan(db: Transaction, planId: string): Promise<string | undefined> {
  return (await db.night.findUnique({ where: { planId }, select: { scheduleId: true } }))?.scheduleId;
}
