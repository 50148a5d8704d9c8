import { crewsOf } from "../../model/crews.js";
import type { Problem } from "../../model/problem.js";
import { transact, type Transaction } from "../../store/database.js";
import { findDayProblem } from "../../store/runs/find-day-problem.js";
import { findOpenRuns } from "../../store/runs/find-open-runs.js";
import { findRun } from "../../store/runs/find-run.js";
import { markClosed } from "../../store/runs/mark-closed.js";
import type { StoredRun } from "../../store/runs/run.js";
import type { Context } from "../context.js";
import { readRun } from "./read-runs.js";
import type { ShownRun } from "./shown-run.js";
import { touchRun } from "./touch-run.js";

const HOUR_SECONDS = 3_600;
/** A crew with no signal is not heard from, so it is taken to be out for a working day at least. */
const WORKING_DAY_SECONDS = 9 * HOUR_SECONDS;
/** And for this long after its shift's end, or its last report. */
const GRACE_SECONDS = 2 * HOUR_SECONDS;

/** Sends home every crew that is still out. Reports that come later are still recorded. Closing twice changes nothing. */
export async function closeRun(context: Context, id: string): Promise<ShownRun> {
  await transact(context.db, (tx) => close(tx, id, context.now()));
  return readRun(context, id);
}

/** Closes the runs of earlier dates than `before` whose crews can no longer be at work, and says how many. */
export async function closeRunsLeftOpen(tx: Transaction, depotId: string, before: string, now: Date): Promise<number> {
  let count = 0;
  for (const id of await findOpenRuns(tx, depotId, before)) {
    const run = await findRun(tx, id);
    const problem = run && (await findDayProblem(tx, run.planId));
    if (!problem || mayBeAtWork(run, problem, now)) continue;
    await close(tx, id, now);
    count++;
  }
  return count;
}

async function close(tx: Transaction, id: string, now: Date): Promise<void> {
  if (await markClosed(tx, id, now)) await touchRun(tx, id);
}

function mayBeAtWork({ startedAt, received }: StoredRun, problem: Problem, now: Date): boolean {
  const secondsSince = (instant: Date): number => (now.getTime() - instant.getTime()) / 1000;
  const isInDay = crewsOf(problem).some(({ startSeconds = 0, shiftSeconds = 0 }) => {
    return secondsSince(startedAt) < startSeconds + Math.max(WORKING_DAY_SECONDS, shiftSeconds + GRACE_SECONDS);
  });
  return isInDay || received.some(({ receivedAt }) => secondsSince(receivedAt) < GRACE_SECONDS);
}
