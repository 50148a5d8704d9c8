import { z } from "zod";
import { dateSchema } from "../../model/scalars.js";
import type { Transaction } from "../../store/database.js";
import { findNight, findNights } from "../../store/schedules/find-nights.js";
import { findSchedule, findSchedules } from "../../store/schedules/find-schedules.js";
import type { Night } from "../../store/schedules/night.js";
import type { StoredSchedule } from "../../store/schedules/stored-schedule.js";
import type { Context } from "../context.js";
import { pageOf, readCursor, type Page, type PageQuery } from "../page.js";
import { notFound } from "../refusal.js";
import { calendarOf, nightsAfter, type DueNight } from "./calendar.js";
import type { Schedule, ScheduleQuery } from "./schedule.js";

export async function readSchedule(db: Transaction, id: string): Promise<Schedule> {
  const row = await findSchedule(db, id);
  if (!row) throw notFound("schedule", id);
  return scheduleOf(db, row);
}

export async function listSchedules({ db }: Context, query: ScheduleQuery): Promise<Page<Schedule>> {
  const rows = await findSchedules(db, {
    depotId: query.depotId,
    afterId: readCursor(query, z.uuid()),
    limit: query.limit + 1,
  });
  const schedules: Schedule[] = [];
  for (const row of rows) schedules.push(await scheduleOf(db, row));
  return pageOf(schedules, query, ({ id }) => id);
}

/** A schedule's history, latest date first. */
export async function listNights({ db }: Context, scheduleId: string, query: PageQuery): Promise<Page<Night>> {
  if (!(await findSchedule(db, scheduleId))) throw notFound("schedule", scheduleId);
  const before = readCursor(query, dateSchema);
  const nights = await findNights(db, scheduleId, { before, limit: query.limit + 1 });
  return pageOf(nights, query, ({ date }) => date);
}

async function scheduleOf(db: Transaction, row: StoredSchedule): Promise<Schedule> {
  const lastNight = (await findNights(db, row.id, { limit: 1 })).at(0);
  const next = row.paused ? undefined : await nextNightOf(db, row, lastNight?.date ?? "");
  return {
    id: row.id,
    name: row.name ?? undefined,
    request: row.request,
    time: row.time,
    weekdays: row.weekdays,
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
async function nextNightOf(db: Transaction, row: StoredSchedule, lastDate: string): Promise<DueNight | undefined> {
  for (const night of nightsAfter(row.doneUntil, calendarOf(row))) {
    if (night.date > lastDate || !hasPlan(await findNight(db, row.id, night.date))) return night;
  }
  return undefined;
}

/** Whether a night's plan is ready or on its way. */
export function hasPlan(night: Night | undefined): night is Night {
  return night !== undefined && ["queued", "planning", "ready"].includes(night.status);
}
