/**
 * The outbox holds every job that is not yet done. A row is written in the transaction that makes the work necessary,
 * and deleted when a worker has finished it. BullMQ only hands the rows out, so it may lose any of them.
 */
import type { JobKind } from "./job.js";

export const OUTBOX_CHANNEL = "quotaroute_outbox";

/** In BullMQ's terms, where 0 goes first. */
export const PRIORITIES = { normal: 0, unhurried: 5, background: 10 };

/**
 * NOTIFY makes commits wait for each other, so only the kinds that somebody waits for wake the relay. The rest,
 * which come by the hundred each second, go with its next round.
 */
const WAKES_RELAY: readonly JobKind[] = [
  "plan",
  "shortPlan",
  "mediumPlan",
  "replan",
  "tick",
  "notify",
  "geocode",
  "backtest",
];

export interface JobRequest {
  kind: JobKind;
  subjectId: string;
  /** Among the jobs of a kind, unhurried ones wait for the normal, and background ones for all others. */
  priority?: keyof typeof PRIORITIES;
  /** Not before this time. Default: now. */
  runAt?: Date;
  /** Puts it off by this long, to gather work. */
  afterSeconds?: number;
}

/** A Prisma client or transaction. */
export interface Writer {
  $executeRaw(query: TemplateStringsArray, ...values: unknown[]): PromiseLike<number>;
}

/** Asks for a job, if and when `tx` commits. Waiting jobs of one kind and subject are run as one. */
export async function enqueue(tx: Writer, request: JobRequest): Promise<void> {
  const { kind, subjectId, priority = "normal", runAt, afterSeconds = 0 } = request;
  await tx.$executeRaw`
    INSERT INTO outbox (kind, subject_id, priority, run_at, offer_at)
    SELECT ${kind}, ${subjectId}, ${PRIORITIES[priority]}::integer, due, due
    FROM coalesce(${runAt?.toISOString() ?? null}::timestamptz, now() + ${afterSeconds}::float8 * interval '1 s') AS due`;
  if (WAKES_RELAY.includes(kind)) await tx.$executeRaw`SELECT pg_notify(${OUTBOX_CHANNEL}, '')`;
}
