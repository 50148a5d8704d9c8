/**
 * Offers the outbox's rows to BullMQ, and goes on offering each until it is done. BullMQ ignores an id that it holds
 * already, so the one step both delivers new jobs and rebuilds lost ones. Any number of relays may run.
 */
import type pg from "pg";
import { LOCKS } from "../store/locks.js";
import { connect } from "../store/pool.js";
import { JOB_KINDS, type JobKind } from "./job.js";
import { OUTBOX_CHANNEL } from "./outbox.js";
import type { Queues } from "./queues.js";
import { repeat } from "./repeat.js";

const ROUND_MS = 200;
const BATCH = 500;
/** Old jobs are offered ever less often, so that a long backlog is cheap to hold, but at least this often. */
const LONGEST_GAP_SECONDS = 120;

const JOB_OPTIONS = {
  // The outbox counts the attempts. BullMQ's count would include those that found the database down.
  attempts: 1_000_000,
  backoff: { type: "custom" },
  stackTraceLimit: 1,
  removeOnComplete: true,
};

interface Offer {
  id: string;
  kind: JobKind;
  subjectId: string;
  priority: number;
}

export function startRelay(queues: Queues): { stop(): Promise<void> } {
  let listener: pg.Client | undefined;

  async function listen(): Promise<pg.Client> {
    const client = await connect(queues.databaseUrl);
    client.on("notification", () => rounds.wake()).once("end", () => (listener = undefined));
    await client.query(`LISTEN ${OUTBOX_CHANNEL}; SELECT pg_advisory_lock_shared(${LOCKS.serviceRunning})`);
    return client;
  }

  const rounds = repeat("Relaying jobs to the queue", ROUND_MS, queues.log, async () => {
    listener ??= await listen();
    if ((await offerDueJobs(queues)) === BATCH) rounds.wake();
  });

  return {
    async stop() {
      await rounds.stop();
      await listener?.end();
    },
  };
}

async function offerDueJobs({ outbox, backend, byKind, recoverySeconds }: Queues): Promise<number> {
  // An offer to a queue that is down would put the job off until its next turn.
  await backend.ping();
  const { rows } = await outbox.query<Offer>(
    `WITH offered AS (
       UPDATE outbox SET offer_at = now() + least($1 * interval '1 s' + (now() - run_at) / 10, $2 * interval '1 s')
       WHERE id IN (
         SELECT id FROM outbox WHERE offer_at <= now() AND failed_at IS NULL AND kind = ANY($3)
         ORDER BY offer_at LIMIT $4 FOR UPDATE SKIP LOCKED
       ) RETURNING *
     )
     SELECT id, kind, subject_id AS "subjectId", priority FROM offered ORDER BY priority, run_at`,
    [recoverySeconds, LONGEST_GAP_SECONDS, JOB_KINDS, BATCH],
  );
  for (const kind of new Set(rows.map((row) => row.kind))) {
    const offers = rows.filter((row) => row.kind === kind);
    await byKind[kind].addBulk(
      offers.map(({ id, subjectId, priority }) => ({
        name: kind,
        data: { subjectId },
        opts: { ...JOB_OPTIONS, jobId: id, priority },
      })),
    );
  }
  return rows.length;
}
