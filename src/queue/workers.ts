import { setMaxListeners } from "node:events";
import type { Worker } from "bullmq";
import pTimeout from "p-timeout";
import { JOB_KINDS, type JobHandler, type JobHandlers, type JobKind } from "./job.js";
import type { Queues } from "./queues.js";
import { runJob, type AttemptResult } from "./run-job.js";

/** How long a job gets to notice that it was aborted. */
const ABORT_MS = 2_000;
const RECONNECT_MS = 1_000;

export type ResultListener = (kind: JobKind, result: AttemptResult, seconds: number) => void;

export interface Workers {
  /** Takes no more jobs, gives those under way `graceMs` to finish, and hands the rest back. */
  stop(graceMs: number): Promise<void>;
}

export function startWorkers(queues: Queues, handlers: JobHandlers, onResult?: ResultListener): Workers {
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const recoveryMs = queues.recoverySeconds * 1000;

  function startWorker(kind: JobKind, handler: JobHandler): Worker {
    const log = queues.log.child({ kind });
    const runner = {
      outbox: queues.outbox,
      handler,
      signal: stopping.signal,
      log,
      onResult: (result: AttemptResult, seconds: number) => onResult?.(kind, result, seconds),
    };
    const worker = queues.backend.createWorker(kind, (job) => runJob(runner, String(job.id)), {
      concurrency: handler.concurrency ?? 1,
      lockDuration: recoveryMs,
      stalledInterval: Math.ceil(recoveryMs / 3),
      // The outbox decides when a job has died too often.
      maxStalledCount: 1_000_000,
      runRetryDelay: RECONNECT_MS,
      // The fifth attempt comes one recovery time after the first: 1, 2, 4 and 8 fifteenths apart.
      settings: { backoffStrategy: (made) => Math.ceil(recoveryMs * Math.min(2 ** (made - 1) / 15, 1)) },
    });
    // The relay reports an outage once. Here it would be many times a second.
    return worker.on("error", (error) => log.debug({ err: error }, "The worker cannot reach the queue"));
  }

  const workers = JOB_KINDS.flatMap((kind) => (handlers[kind] ? [startWorker(kind, handlers[kind])] : []));
  return {
    async stop(graceMs) {
      // BullMQ's close() waits without end for a job that goes on, or a backend that is away.
      const closed = Promise.allSettled(workers.map((worker) => worker.close()));
      if (graceMs > 0 && (await pTimeout(closed, { milliseconds: graceMs, message: false }))) return;
      stopping.abort(new Error("The worker is shutting down"));
      await pTimeout(closed, { milliseconds: ABORT_MS, message: false });
    },
  };
}
