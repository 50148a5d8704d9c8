import type { Transaction } from "../../store/database.js";
import type { Depot, Schedule as ScheduleRow } from "../../store/generated/client.js";
import type { Calendar } from "./calendar.js";
import type { Schedule } from "./schedule.js";

/** A schedule's row, with the settings of its depot that decide when its nights fall. */
export type StoredSchedule = ScheduleRow & { depot: Pick<Depot, "timeZone" | "startTime"> };

export const WITH_CLOCK = { depot: { select: { timeZone: true, startTime: true } } } as const;

export function requestOf(schedule: ScheduleRow): Schedule["request"] {
  return schedule.request as Schedule["request"];
}

export function calendarOf(schedule: StoredSchedule): Calendar {
  const { time, weekdays, depot } = schedule;
  return { time, weekdays, timeZone: depot.timeZone, startTime: requestOf(schedule).startTime ?? depot.startTime };
}

/** Reads a schedule, and makes all else that would change it or its nights wait until `tx` ends. */
export async function lockSchedule(tx: Transaction, id: string): Promise<StoredSchedule | null> {
  await tx.$executeRaw`SELECT FROM "Schedule" WHERE id = ${id}::uuid FOR UPDATE`;
  return tx.schedule.findUnique({ where: { id }, include: WITH_CLOCK });
}
