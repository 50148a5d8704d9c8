import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { createServer } from "node:tls";
import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { enqueue } from "../../src/queue/outbox.js";
import { openRedisBackend } from "../../src/queue/redis-backend.js";
import { openDatabase } from "../../src/store/database.js";
import { fingerprintOf } from "../../src/store/fingerprint.js";
import { createPool } from "../../src/store/pool.js";
import { freePort } from "../support/free-port.js";
import { createTestDatabase } from "../support/test-database.js";
import { hasRedis, startTestRedis } from "../support/test-redis.js";
import { startTestWorkers } from "../support/test-workers.js";
import { until } from "../support/until.js";

test("two databases that were set up apart have different queues, though Postgres numbers them alike", async () => {
  const pool = createPool(await createTestDatabase(), { max: 1 });
  onTestFinished(() => pool.end());
  const first = await fingerprintOf(pool);
  expect(await fingerprintOf(pool)).toBe(first);
  // All that differs in a second server that was set up by the same steps.
  await pool.query("UPDATE _prisma_migrations SET id = gen_random_uuid()");
  expect(await fingerprintOf(pool)).not.toBe(first);
});

test.runIf(hasRedis)("jobs run on a cluster, through a node that holds none of their keys", async () => {
  const folder = mkdtempSync(path.join(tmpdir(), "quotaroute-cluster-"));
  async function startNode() {
    const bus = await freePort();
    const node = await startTestRedis([
      "--cluster-enabled",
      "yes",
      "--cluster-port",
      `${bus}`,
      "--cluster-config-file",
      `${folder}/${bus}`,
    ]);
    onTestFinished(node.stop);
    return { ...node, bus };
  }
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [holder, other] = [await startNode(), await startNode()];
  await holder.call("CLUSTER", "ADDSLOTSRANGE", 0, 16_383);
  await other.call("CLUSTER", "MEET", "127.0.0.1", holder.port, holder.bus);
  for (const node of [holder, other]) {
    await until(
      "the cluster is whole",
      async () => String(await node.call("CLUSTER", "INFO")).includes("state:ok"),
      100,
    );
  }

  const url = await createTestDatabase();
  const db = openDatabase(url);
  const ran: string[] = [];
  await enqueue(db, { kind: "plan", subjectId: "a" });
  const workers = await startTestWorkers(
    url,
    { plan: { run: async (job) => void ran.push(job.subjectId) } },
    { redisUrl: other.url },
  );
  await workers.idle();
  await Promise.all([workers.close(), db.$disconnect()]);
  expect(ran).toEqual(["a"]);
});

test("rediss:// tells the server which host it wants", async () => {
  const names: string[] = [];
  const server = createServer({
    SNICallback(name, refuse) {
      names.push(name);
      refuse(new Error("This server has no certificate"));
    },
  });
  await once(server.listen(0, "localhost"), "listening");
  onTestFinished(() => void server.close());
  const url = `rediss://localhost:${(server.address() as AddressInfo).port}`;
  const backend = await openRedisBackend(url, "test", pino({ level: "silent" }));
  await backend.close();
  expect(names[0]).toBe("localhost");
});
