import type { Transaction } from "../../store/database.js";
import type { StoredSchedule } from "../../store/schedules/stored-schedule.js";
import { upsertNight } from "../../store/schedules/upsert-night.js";
import { queuePlan } from "../plans/submit-plan.js";
import { closeRunsLeftOpen } from "../runs/close-run.js";

interface NightToRun {
  date: string;
  /** Left out for a night that a dispatcher runs by hand, and waits for. */
  dueAt?: Date;
  /** Open runs of earlier dates than this are closed, unless their crews may still be at work. */
  closeBefore: string;
}

/**
 * Closes the runs that were left open, and queues the date's plan. The plan worker learns from those runs before it
 * freezes the problem. The request is not checked here: one that no longer fits its depot must become a failed plan,
 * which the history shows and webhooks tell of. The caller holds the schedule's lock.
 */
export async function runNight(tx: Transaction, schedule: StoredSchedule, night: NightToRun, now: Date): Promise<void> {
  const { date, dueAt = null, closeBefore } = night;
  const closedRuns = schedule.closeRuns ? await closeRunsLeftOpen(tx, schedule.depotId, closeBefore, now) : 0;
  const planId = await queuePlan(tx, now, { ...schedule.request, date }, { background: dueAt !== null });
  await upsertNight(tx, schedule.id, date, { dueAt, planId, closedRuns, createdAt: now });
}
