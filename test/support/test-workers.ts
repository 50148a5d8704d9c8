import { pino } from "pino";
import type { JobHandlers } from "../../src/queue/job.js";
import { openQueues, type QueueSettings } from "../../src/queue/queues.js";
import { startRelay } from "../../src/queue/relay.js";
import { startWorkers } from "../../src/queue/workers.js";
import { until } from "./until.js";

/** The real relay and real BullMQ workers in this process. `LOG_LEVEL=warn` shows why a job threw. */
export async function startTestWorkers(
  databaseUrl: string,
  handlers: JobHandlers,
  settings: Partial<QueueSettings> = {},
) {
  const log = pino({ level: process.env.LOG_LEVEL ?? "silent" });
  const queues = await openQueues({ databaseUrl, recoverySeconds: 5, log, ...settings });
  const relay = startRelay(queues);
  const workers = startWorkers(queues, handlers);
  return {
    queues,
    /** Resolves when every job that has a handler is done or failed. Learning that was put off is brought forward. */
    async idle() {
      await until("the workers are idle", async () => {
        await queues.outbox.query(
          "UPDATE outbox SET run_at = now(), offer_at = now() WHERE kind = 'learn' AND run_at > now()",
        );
        const { rowCount } = await queues.outbox.query(
          "SELECT FROM outbox WHERE kind = ANY($1) AND failed_at IS NULL AND (run_at <= now() OR kind = 'learn')",
          [Object.keys(handlers)],
        );
        return rowCount === 0;
      });
    },
    async close(graceMs = 1000) {
      await relay.stop();
      await workers.stop(graceMs);
      await queues.close();
    },
  };
}
