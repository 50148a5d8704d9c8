import type { Transaction } from "../database.js";
import { toDateColumn } from "../date-column.js";
import type { Night } from "../generated/client.js";

/** Gives a date its plan, or another in place of the one that it had. */
export async function upsertNight(
  tx: Transaction,
  scheduleId: string,
  date: string,
  night: Omit<Night, "scheduleId" | "date">,
): Promise<void> {
  const key = { scheduleId, date: toDateColumn(date) };
  await tx.night.upsert({
    where: { scheduleId_date: key },
    create: { ...key, ...night },
    update: { ...night, closedRuns: { increment: night.closedRuns } },
  });
}
