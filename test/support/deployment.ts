import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { openEmbeddedPostgres } from "../../src/store/embedded/embedded-postgres.js";
import { withConnection } from "../../src/store/pool.js";
import { startCommand, type Command, type Environment } from "./command.js";
import { freePort } from "./free-port.js";
import { isRunning, killWithChildren, postmasterPid } from "./processes.js";
import { startTestRedis } from "./test-redis.js";
import { until } from "./until.js";

export type Deployment = Awaited<ReturnType<typeof createDeployment>>;

/** The built service as real processes on loopback, with its embedded Postgres in a temporary folder. */
export async function createDeployment(backend: "postgres" | "redis", overrides: Environment = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "quotaroute-test-"));
  const redis = backend === "redis" ? await startTestRedis() : undefined;
  const settings = {
    PORT: await freePort(),
    REDIS_URL: redis?.url,
    QUOTAROUTE_DATA: folder,
    QUOTAROUTE_ADMIN_KEY: "admin-key-for-the-tests",
    QUOTAROUTE_WEBHOOK_ALLOW: "127.0.0.1",
    QUOTAROUTE_RECOVERY_SECONDS: 2,
    ...overrides,
  };
  const commands: Command[] = [];
  const running = () => commands.filter((command) => !command.hasEnded());

  // Only the service's own processes keep Postgres up, so that it is they who must bring it back.
  const embedded = await openEmbeddedPostgres(folder);
  await embedded.close();

  return {
    origin: `http://127.0.0.1:${settings.PORT}`,
    adminKey: settings.QUOTAROUTE_ADMIN_KEY,
    redis,
    commands,
    running,

    async start(args: string[], launcher?: string[]) {
      const command = startCommand(args, settings, launcher);
      commands.push(command);
      await command.prints("stderr", /"msg":"Started"/);
      return command;
    },

    sql: (text: string, values?: unknown[]): Promise<any[]> =>
      withConnection(embedded.url, async (client) => (await client.query(text, values)).rows),

    /** Every process and Postgres at one stroke, with no chance to tidy up. */
    async killEverything() {
      const victims = running();
      for (const { pid } of victims) process.kill(pid, "SIGSTOP");
      killWithChildren(postmasterPid(folder));
      await Promise.all(victims.map((command) => command.stop("SIGKILL")));
    },

    /** Resolves once the service has a new server that takes connections. */
    async restartPostgres(how: "cleanly" | "by kill -9") {
      const pid = postmasterPid(folder);
      if (how === "cleanly") process.kill(pid, "SIGINT");
      else killWithChildren(pid);
      await until("Postgres has ended", () => !isRunning(pid));
      await until("Postgres is back", () => this.sql("SELECT 1").catch(() => undefined));
    },

    async close() {
      await Promise.all(running().map((command) => command.stop("SIGKILL")));
      await redis?.stop();
      await (await openEmbeddedPostgres(folder)).close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
