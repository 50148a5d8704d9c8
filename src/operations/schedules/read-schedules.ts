import { z } from "zod";
import { dateSchema } from "../../model/scalars.js";
import type { Transaction } from "../../store/database.js";
import { fromDateColumn, toDateColumn } from "../../store/date-column.js";
import type { Prisma } from "../../store/generated/client.js";
import type { Context } from "../context.js";
import { pageOf, readCursor, type Page, type PageQuery } from "../page.js";
import { notFound } from "../refusal.js";
import { nightsAfter, type DueNight } from "./calendar.js";
import type { Night, Schedule, ScheduleQuery } from "./schedule.js";
import { calendarOf, requestOf, WITH_CLOCK, type StoredSchedule } from "./stored-schedule.js";

const WITH_PLAN = { plan: { select: { status: true, failure: true } } } as const;

export async function readSchedule(db: Transaction, id: string): Promise<Schedule> {
  const row = await db.schedule.findUnique({ where: { id }, include: WITH_CLOCK });
  if (!row) throw notFound("schedule", id);
  return scheduleOf(db, row);
}

export async function listSchedules({ db }: Context, query: ScheduleQuery): Promise<Page<Schedule>> {
  const rows = await db.schedule.findMany({
    where: { depotId: query.depotId, id: { gt: readCursor(query, z.uuid()) } },
    include: WITH_CLOCK,
    orderBy: { id: "asc" },
    take: query.limit + 1,
  });
  const schedules: Schedule[] = [];
  for (const row of rows) schedules.push(await scheduleOf(db, row));
  return pageOf(schedules, query, ({ id }) => id);
}

/** A schedule's history, latest date first. */
export async function listNights({ db }: Context, scheduleId: string, query: PageQuery): Promise<Page<Night>> {
  if ((await db.schedule.count({ where: { id: scheduleId } })) === 0) throw notFound("schedule", scheduleId);
  const before = readCursor(query, dateSchema);
  const nights = await findNights(db, { scheduleId, date: { lt: before && toDateColumn(before) } }, query.limit + 1);
  return pageOf(nights, query, ({ date }) => date);
}

export async function findNight(db: Transaction, scheduleId: string, date: string): Promise<Night | undefined> {
  return (await findNights(db, { scheduleId, date: toDateColumn(date) }, 1)).at(0);
}

async function findNights(db: Transaction, where: Prisma.NightWhereInput, take: number): Promise<Night[]> {
  const rows = await db.night.findMany({ where, include: WITH_PLAN, orderBy: { date: "desc" }, take });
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

async function scheduleOf(db: Transaction, row: StoredSchedule): Promise<Schedule> {
  const lastNight = (await findNights(db, { scheduleId: row.id }, 1)).at(0);
  const next = row.paused ? undefined : await nextNightOf(db, row, lastNight?.date ?? "");
  return {
    id: row.id,
    name: row.name ?? undefined,
    request: requestOf(row),
    time: row.time,
    weekdays: row.weekdays as Schedule["weekdays"],
    timeZone: row.depot.timeZone,
    closeRuns: row.closeRuns,
    paused: row.paused,
    nextAt: next?.dueAt.toISOString(),
    nextDate: next?.date,
    lastNight,
    createdAt: row.createdAt.toISOString(),
  };
}

/** The first night that is owed and has no plan from a run by hand. It lies in the past while no worker runs. */
async function nextNightOf(db: Transaction, row: StoredSchedule, lastDate: string): Promise<DueNight> {
  const nights = nightsAfter(row.doneUntil, calendarOf(row));
  for (;;) {
    const night = nights.next().value;
    if (night.date > lastDate || !hasPlan(await findNight(db, row.id, night.date))) return night;
  }
}

/** Whether a night's plan is ready or on its way. */
export function hasPlan(night: Night | undefined): night is Night {
  return night !== undefined && ["queued", "planning", "ready"].includes(night.status);
}
