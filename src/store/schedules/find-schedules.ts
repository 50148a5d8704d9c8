import type { Transaction } from "../database.js";
import { scheduleOf, WITH_CLOCK, type StoredSchedule } from "./stored-schedule.js";

interface ScheduleFilter {
  depotId?: string;
  afterId?: string;
  limit?: number;
}

export async function findSchedule(db: Transaction, id: string): Promise<StoredSchedule | undefined> {
  const row = await db.schedule.findUnique({ where: { id }, include: WITH_CLOCK });
  return row ? scheduleOf(row) : undefined;
}

/** In the order of their ids. */
export async function findSchedules(db: Transaction, filter: ScheduleFilter): Promise<StoredSchedule[]> {
  const { depotId, afterId, limit } = filter;
  const rows = await db.schedule.findMany({
    where: { depotId, id: { gt: afterId } },
    include: WITH_CLOCK,
    orderBy: { id: "asc" },
    take: limit,
  });
  return rows.map(scheduleOf);
}
