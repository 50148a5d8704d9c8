import { UnrecoverableError } from "bullmq";
import type pg from "pg";
import type { Logger } from "pino";
import { InputError } from "../model/input-error.js";
import { beginAttempt, markDone, markFailed, noteLowMemory, recordError, takeBackAttempt } from "./attempts.js";
import { MAX_ATTEMPTS, type JobHandler } from "./job.js";
import { isNearlyOutOfMemory } from "./memory.js";

const MEMORY_LOOK_MS = 250;

export type AttemptResult = "done" | "retried" | "failed" | "handedBack";

export interface JobRunner {
  outbox: pg.Pool;
  handler: JobHandler;
  signal: AbortSignal;
  log: Logger;
  onResult(result: AttemptResult, seconds: number): void;
}

/** Makes one attempt at the job in an outbox row. It throws to have BullMQ hand the job out again, or fail it. */
export async function runJob(runner: JobRunner, id: string): Promise<void> {
  const { outbox, handler, signal } = runner;
  const begun = await beginAttempt(outbox, id);
  if (begun === undefined) return;
  const { subjectId, attempt } = begun;
  const log = runner.log.child({ jobId: id, subjectId, attempt });
  const startedAt = performance.now();
  const report = (result: AttemptResult): void => runner.onResult(result, (performance.now() - startedAt) / 1000);

  async function fail(reason: string): Promise<never> {
    await handler.giveUp?.({ subjectId, reason });
    await markFailed(outbox, id);
    log.error({ reason }, "Job failed for good");
    report("failed");
    throw new UnrecoverableError(reason);
  }

  if (attempt > MAX_ATTEMPTS) return fail(begun.lastError);
  try {
    await watchingMemory(outbox, id, handler.run({ subjectId, attempt, signal, log }));
  } catch (error) {
    if (signal.aborted) {
      await takeBackAttempt(outbox, id);
      report("handedBack");
      throw error;
    }
    log.warn({ err: error }, "Job threw");
    const reason = reasonOf(error);
    await recordError(outbox, id, reason);
    if (attempt === MAX_ATTEMPTS || error instanceof InputError) return fail(reason);
    report("retried");
    throw new Error(reason, { cause: error });
  }
  await markDone(outbox, id);
  log.debug("Job done");
  report("done");
}

/** A process that the system ends for its memory can say nothing afterwards, so it says so before. */
function watchingMemory(outbox: pg.Pool, id: string, work: Promise<void>): Promise<void> {
  const timer = setInterval(() => {
    if (!isNearlyOutOfMemory()) return;
    clearInterval(timer);
    // Without the database, the job merely keeps all its attempts.
    noteLowMemory(outbox, id).catch(() => undefined);
  }, MEMORY_LOOK_MS);
  return work.finally(() => clearInterval(timer));
}

function reasonOf(error: unknown): string {
  // Postgres stores no NUL in text, and a reason that cannot be stored would keep the job from ever failing.
  return ((error instanceof Error && error.message) || String(error)).replaceAll("\0", "");
}
