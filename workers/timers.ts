import type { Context } from "../src/operations/context.js";
import { forgetOld } from "../src/operations/operating/forget-old.js";
import { enqueue } from "../src/queue/outbox.js";
import type { Queues } from "../src/queue/queues.js";
import { repeat } from "../src/queue/repeat.js";

const TICK_MS = 30_000;
const RETENTION_MS = 3_600_000;

/** The work that time alone brings. Every worker process does it, since doing it twice does no harm. */
export function startTimers(context: Context, queues: Queues, retentionDays: number): { stop(): Promise<unknown> } {
  const { db, log } = context;
  const timers = [
    repeat("Asking for a tick", TICK_MS, log, () => enqueue(db, { kind: "tick", subjectId: "clock" })),
    repeat("Deleting what is old", RETENTION_MS, log, () => forgetOld(context, queues, retentionDays)),
  ];
  return { stop: () => Promise.all(timers.map((timer) => timer.stop())) };
}
