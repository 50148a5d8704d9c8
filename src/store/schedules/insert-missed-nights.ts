import type { Transaction } from "../database.js";
import { toDateColumn } from "../date-column.js";

/** A date that has its night already keeps it. */
export async function insertMissedNights(
  tx: Transaction,
  scheduleId: string,
  nights: readonly { date: string; dueAt: Date }[],
  now: Date,
): Promise<void> {
  await tx.night.createMany({
    data: nights.map(({ date, dueAt }) => ({ scheduleId, date: toDateColumn(date), dueAt, createdAt: now })),
    skipDuplicates: true,
  });
}
