import type { Queue } from "bullmq";
import type pg from "pg";
import type { Logger } from "pino";
import { fingerprintOf } from "../store/fingerprint.js";
import { createPool } from "../store/pool.js";
import { openPostgresBackend, type Backend } from "./backend.js";
import { JOB_KINDS, type JobKind } from "./job.js";
import { openRedisBackend } from "./redis-backend.js";

export interface QueueSettings {
  databaseUrl: string;
  /** Unset: BullMQ runs on Postgres. */
  redisUrl?: string;
  /** After about this long, a job whose worker died, or that the queue lost, is handed out again. */
  recoverySeconds: number;
  log: Logger;
}

/** One BullMQ queue for each kind of job, and the outbox behind them. */
export interface Queues extends QueueSettings {
  outbox: pg.Pool;
  backend: Backend;
  byKind: Record<JobKind, Queue>;
  close(): Promise<void>;
}

export async function openQueues(settings: QueueSettings): Promise<Queues> {
  const { databaseUrl, redisUrl, log } = settings;
  // A crash may undo the last moments of this bookkeeping, which only makes a job run again.
  const outbox = createPool(databaseUrl, { max: 4, settings: { synchronous_commit: "off" } });
  const backend =
    redisUrl === undefined
      ? await openPostgresBackend(databaseUrl)
      : await openRedisBackend(redisUrl, `quotaroute-${await fingerprintOf(outbox)}`, log);
  const queues = JOB_KINDS.map((kind) =>
    backend.createQueue(kind).on("error", (error) => log.debug({ err: error, kind }, "The queue cannot be reached")),
  );
  return {
    ...settings,
    outbox,
    backend,
    byKind: Object.fromEntries(queues.map((queue) => [queue.name, queue])) as Record<JobKind, Queue>,
    async close() {
      await Promise.allSettled(queues.map((queue) => queue.close()));
      await Promise.all([backend.close(), outbox.end()]);
    },
  };
}
