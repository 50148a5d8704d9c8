import type { Transaction } from "../database.js";
import { fromDateColumn, toDateColumn } from "../date-column.js";
import type { Night } from "./night.js";

export async function findNight(db: Transaction, scheduleId: string, date: string): Promise<Night | undefined> {
  return (await findNights(db, scheduleId, { date, limit: 1 })).at(0);
}

/** Latest date first. */
export async function findNights(
  db: Transaction,
  scheduleId: string,
  { date, before, limit }: { date?: string; before?: string; limit: number },
): Promise<Night[]> {
  const rows = await db.night.findMany({
    where: { scheduleId, date: { equals: date && toDateColumn(date), lt: before && toDateColumn(before) } },
    include: { plan: { select: { status: true, failure: true } } },
    orderBy: { date: "desc" },
    take: limit,
  });
  return rows.map(({ date, plan, planId, dueAt, closedRuns, createdAt }) => ({
    date: fromDateColumn(date),
    status: plan?.status ?? "missed",
    planId: planId ?? undefined,
    failure: plan?.failure ?? undefined,
    dueAt: dueAt?.toISOString(),
    closedRuns,
    createdAt: createdAt.toISOString(),
  }));
}
