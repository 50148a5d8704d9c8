import { setTimeout as sleep } from "node:timers/promises";
import { findProgress } from "../../store/plans/plan-progress.js";
import { PENDING, type PlanEvent } from "../../store/plans/plan-summary.js";
import type { Context } from "../context.js";
import { notFound } from "../refusal.js";

/** The worker may be in another process, so progress is read from Postgres, this often. */
const LOOK_EVERY_MILLISECONDS = 250;

/** Says the same again after this many looks, so that no proxy takes a quiet stream for a dead one. */
const REPEAT_AFTER_LOOKS = 60;

/** The plan's status and progress, now and at each change, until it has ended or `signal` aborts. */
export async function* watchPlan({ db }: Context, id: string, signal?: AbortSignal): AsyncGenerator<PlanEvent> {
  let last: PlanEvent | undefined;
  for (let looks = 0; !signal?.aborted; looks++) {
    const event = await findProgress(db, id);
    if (!event) throw notFound("plan", id);
    const { status, progress } = event;
    if (status !== last?.status || progress !== last.progress || looks % REPEAT_AFTER_LOOKS === 0) yield (last = event);
    if (!PENDING.includes(status)) return;
    await sleep(LOOK_EVERY_MILLISECONDS);
  }
}
