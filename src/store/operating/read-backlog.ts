import type { Transaction } from "../database.js";

export interface Backlog {
  kind: string;
  /** Due, and not yet started. */
  waiting: number;
  /** Running, or between two attempts. */
  started: number;
  /** Not yet due. */
  delayed: number;
  failed: number;
  /** How long ago the oldest unfinished job fell due. */
  oldestSeconds: number;
}

/** Read from the outbox, so that it is right whatever has become of the queue. */
export function readBacklog(db: Transaction, kinds: readonly string[]): Promise<Backlog[]> {
  return db.$queryRaw<Backlog[]>`
    SELECT kind,
      count(id) FILTER (WHERE attempts = 0 AND run_at <= now())::int AS waiting,
      count(id) FILTER (WHERE attempts > 0 AND failed_at IS NULL)::int AS started,
      count(id) FILTER (WHERE run_at > now())::int AS delayed,
      count(failed_at)::int AS failed,
      greatest(extract(epoch FROM now() - min(run_at) FILTER (WHERE failed_at IS NULL)), 0)::float8 AS "oldestSeconds"
    FROM unnest(${kinds}::text[]) AS kind LEFT JOIN outbox USING (kind) GROUP BY kind`;
}
