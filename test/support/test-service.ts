import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { pino } from "pino";
import { createApp } from "../../src/api/app.js";
import { ensureAdminKey } from "../../src/operations/access/ensure-admin-key.js";
import { createContext, type ContextOptions } from "../../src/operations/context.js";
import { PENDING } from "../../src/store/plans/plan-summary.js";
import { createHandlers } from "../../workers/handlers.js";
import { clientOf } from "./client.js";
import { createTestDatabase } from "./test-database.js";
import { startTestWorkers } from "./test-workers.js";
import { until } from "./until.js";

export { clientOf, type Answer, type Client } from "./client.js";

export type TestService = Awaited<ReturnType<typeof startTestService>>;

/** The real API on a loopback port, with a database of its own and real workers. `LOG_LEVEL=warn` shows faults. */
export async function startTestService({
  workers = true,
  ...options
}: Partial<ContextOptions> & { workers?: boolean } = {}) {
  const databaseUrl = options.databaseUrl ?? (await createTestDatabase());
  const context = createContext({ log: pino({ level: process.env.LOG_LEVEL ?? "silent" }), ...options, databaseUrl });
  const adminKey = "admin-key-for-the-tests";
  await ensureAdminKey(context, adminKey);
  const server = createApp(context).listen(0, "127.0.0.1");
  // Client and server share this event loop, so after a long pause one would reuse a connection as the other drops it.
  server.keepAliveTimeout = 0;
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const admin = clientOf(origin, adminKey);
  // No test wants to wait for a certificate after each of its plans.
  const handlers = createHandlers(context);
  delete handlers.certify;
  const running = workers ? await startTestWorkers(databaseUrl, handlers) : undefined;
  return {
    context,
    origin,
    adminKey,
    ...admin,
    /** A client with another key, a run's token, or none. */
    as: (key: string | undefined) => clientOf(origin, key),
    /** Resolves when the workers have done all that there is, also what was put off to gather reports. */
    async idle() {
      const bringForward =
        "UPDATE outbox SET run_at = now(), offer_at = now() WHERE kind = 'outcome' AND run_at > now()";
      do await running?.idle();
      while ((await running?.queues.outbox.query(bringForward))?.rowCount);
    },
    /** Asks for a plan, and gives it once it has ended. */
    async plan(request: object) {
      const { id } = await admin.post("/v1/plans", { effort: "quick", ...request });
      await until("the plan has ended", async () => !PENDING.includes((await admin.get(`/v1/plans/${id}`)).status), 50);
      return admin.get(`/v1/plans/${id}`);
    },
    async close() {
      server.closeAllConnections();
      server.close();
      await running?.close();
      await context.close();
    },
  };
}
