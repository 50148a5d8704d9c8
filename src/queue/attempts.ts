/** A job's attempts are counted in its outbox row, where neither a killed worker nor an emptied Redis resets them. */
import type pg from "pg";
import { MAX_ATTEMPTS } from "./job.js";

/** Stands as a job's last error while it runs, and so remains if the worker never comes back. */
const DIED = "the worker died while it ran this job";
const OUT_OF_MEMORY = "the worker ran out of memory while it ran this job";

export interface Attempt {
  subjectId: string;
  /** Above `MAX_ATTEMPTS` when none is left. */
  attempt: number;
  lastError: string;
}

/**
 * Counts an attempt, or finds that the job is done. A failed job comes here only when an admin retries it, and starts
 * afresh. The job takes over all that is due for its subject and has not started, since it is about to see whatever
 * those rows were written for. Outcomes and learning are put off only to gather work, so they take over later rows too.
 */
export async function beginAttempt(pool: pg.Pool, id: string): Promise<Attempt | undefined> {
  const { rows } = await pool.query<Attempt>(
    `WITH begun AS (
       UPDATE outbox SET
         attempts = CASE WHEN failed_at IS NULL THEN attempts + 1 ELSE 1 END,
         last_error = CASE WHEN failed_at IS NULL AND attempts >= $2 THEN last_error ELSE $3 END,
         failed_at = NULL
       WHERE id = $1 RETURNING *
     ), merged AS (
       DELETE FROM outbox WHERE id IN (
         SELECT other.id FROM outbox other JOIN begun USING (kind, subject_id)
         WHERE begun.attempts = 1 AND other.attempts = 0 AND other.id <> begun.id
           AND (other.run_at <= now() OR kind IN ('outcome', 'learn'))
         FOR UPDATE OF other SKIP LOCKED
       )
     )
     SELECT subject_id AS "subjectId", attempts AS attempt, last_error AS "lastError" FROM begun`,
    [id, MAX_ATTEMPTS, DIED],
  );
  return rows[0];
}

export async function markDone(pool: pg.Pool, id: string): Promise<void> {
  await pool.query("DELETE FROM outbox WHERE id = $1", [id]);
}

export async function recordError(pool: pg.Pool, id: string, reason: string): Promise<void> {
  await pool.query("UPDATE outbox SET last_error = $2 WHERE id = $1", [id, reason]);
}

/** A job that takes its worker down must not do so five times. It may be a bystander, so it keeps one more attempt. */
export async function noteLowMemory(pool: pg.Pool, id: string): Promise<void> {
  await pool.query("UPDATE outbox SET attempts = greatest(attempts, $2), last_error = $3 WHERE id = $1", [
    id,
    MAX_ATTEMPTS - 1,
    OUT_OF_MEMORY,
  ]);
}

export async function takeBackAttempt(pool: pg.Pool, id: string): Promise<void> {
  await pool.query("UPDATE outbox SET attempts = attempts - 1, last_error = NULL WHERE id = $1", [id]);
}

/** This alone waits for the disk: a failure that Redis kept and Postgres forgot would leave the job stuck for ever. */
export async function markFailed(pool: pg.Pool, id: string): Promise<void> {
  await pool.query(
    `UPDATE outbox SET failed_at = now(), attempts = least(attempts, $2) WHERE id = $1
     RETURNING set_config('synchronous_commit', 'on', true)`,
    [id, MAX_ATTEMPTS],
  );
}
