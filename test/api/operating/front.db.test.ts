import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { createFront } from "../../../src/api/operating/front.js";
import { createMetrics } from "../../../src/api/operating/metrics.js";
import { listen } from "../../../src/cli/service/listen.js";
import { createLog } from "../../../src/cli/service/log.js";
import { ensureAdminKey } from "../../../src/operations/access/ensure-admin-key.js";
import { createContext } from "../../../src/operations/context.js";
import { JOB_KINDS } from "../../../src/queue/job.js";
import { enqueue } from "../../../src/queue/outbox.js";
import { openQueues } from "../../../src/queue/queues.js";
import { withConnection } from "../../../src/store/pool.js";
import { createTestDatabase } from "../../support/test-database.js";
import { hasRedis, startTestRedis } from "../../support/test-redis.js";
import { clientOf } from "../../support/client.js";
import { until } from "../../support/until.js";

async function startFront({
  perMinute = 0,
  redisUrl,
  corsOrigins,
}: { perMinute?: number; redisUrl?: string; corsOrigins?: string[] } = {}) {
  const lines: string[] = [];
  const log = createLog({ LOG_LEVEL: "info" }, { write: (line) => lines.push(line) });
  const databaseUrl = await createTestDatabase();
  const context = createContext({ databaseUrl, log });
  const key = (await ensureAdminKey(context))!;
  const queues = await openQueues({ databaseUrl, redisUrl, recoverySeconds: 5, log });
  const stopping = new AbortController();
  const listener = await listen("127.0.0.1", 0);
  const operating = { context, queues, metrics: createMetrics(context), stopping: stopping.signal };
  listener.answerWith(createFront(operating, { requestsPerMinute: perMinute, corsOrigins }));
  const as = (secret?: string) => clientOf(listener.origin, secret);
  const close = () => Promise.all([listener.close(0), queues.close(), context.close()]);
  return { origin: listener.origin, context, key, lines, stopping, as, admin: as(key), anyone: as(), close };
}

describe("a healthy service", () => {
  let front: Awaited<ReturnType<typeof startFront>>;
  beforeAll(async () => void (front = await startFront()));
  afterAll(() => front.close());

  test("logs each request under the id that it answers with, and no secret", async () => {
    const { headers } = await front.admin.send("GET", `/v1/depots/${front.key}?token=hush`);
    const requestId = headers.get("x-request-id")!;
    const line = await until("it is logged", () => front.lines.find((line) => line.includes(requestId)));
    expect(JSON.parse(line)).toMatchObject({ level: "info", requestId, path: "/v1/depots/qr_key_[hidden]" });
    expect(front.lines.join()).not.toMatch(new RegExp(`hush|${front.key}`));
  });

  test("keeps a proxy's request id, unless it is no id", async () => {
    const idFor = async (id: string) =>
      (await front.anyone.send("GET", "/healthz", undefined, { "x-request-id": id })).headers.get("x-request-id");
    expect(await idFor("edge-42")).toBe("edge-42");
    expect(await idFor('a "b"')).toMatch(/^[\da-f-]{36}$/);
  });

  test("gives the depth and age of the queues, and requests by route", async () => {
    const { db } = front.context;
    await enqueue(db, { kind: "plan", subjectId: "a", runAt: new Date(Date.now() - 1_000_000) });
    await enqueue(db, { kind: "plan", subjectId: "b" });
    await enqueue(db, { kind: "plan", subjectId: "c", runAt: new Date(Date.now() + 1_000_000) });
    await front.admin.send("GET", "/v1/depots/nowhere/sites/none");
    const text = await front.anyone.get("/metrics");
    expect(text).toContain('quotaroute_queue_depth{kind="plan",state="waiting"} 2\n');
    expect(text).toContain('quotaroute_queue_depth{kind="plan",state="delayed"} 1\n');
    expect(text).toMatch(/quotaroute_queue_age_seconds{kind="plan"} 1\d{3}\b/);
    expect(text).toContain('_count{method="GET",route="/v1/depots/:depot/sites/:site",status="404"} 1\n');
  });

  test("shows the queue board to admins alone, and lets no other site change it", async () => {
    const { key: dispatcherKey } = await front.admin.post("/v1/keys", { name: "desk", role: "dispatcher" });
    const signIn = (key: string) => ({ authorization: `Basic ${btoa(`me:${key}`)}` });
    const send = (method: string, path: string, headers?: object) =>
      front.anyone.send(method, `/admin/queues/api/queues${path}`, undefined, headers);

    const stranger = await send("GET", "");
    expect([stranger.status, stranger.headers.get("www-authenticate")]).toEqual([401, 'Basic realm="quotaroute"']);
    expect((await send("GET", "", signIn(dispatcherKey))).status).toBe(403);
    const { body } = await send("GET", "", signIn(front.key));
    expect(body.queues.map(({ name }: any) => name)).toEqual(JOB_KINDS);
    const pauseFrom = async (site: string) =>
      (await send("PUT", "/plan/pause", { ...signIn(front.key), "sec-fetch-site": site })).status;
    expect([await pauseFrom("cross-site"), await pauseFrom("same-origin")]).toEqual([403, 200]);
  });
});

test("is unready, though alive, while the database is away and once it is stopping", async () => {
  const front = await startFront();
  const { databaseUrl } = front.context;
  const name = new URL(databaseUrl).pathname.slice(1);
  const onServer = (sql: string) =>
    withConnection(databaseUrl.replace(name, "postgres"), (client) => client.query(sql));
  expect(await front.anyone.get("/readyz")).toEqual({ status: "ready", checks: { database: "up", queue: "up" } });

  await onServer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await onServer(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`);
  expect(await front.anyone.send("GET", "/readyz")).toMatchObject({
    status: 503,
    body: { checks: { database: "down" } },
  });
  expect((await front.anyone.send("GET", "/healthz")).status).toBe(200);
  expect((await front.admin.send("GET", "/v1/depots")).status).toBe(503);
  expect(await front.anyone.get("/metrics")).toContain("quotaroute_database_up 0\n");

  await onServer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  expect((await front.anyone.send("GET", "/readyz")).status).toBe(200);
  front.stopping.abort();
  expect(await front.anyone.send("GET", "/readyz")).toMatchObject({ status: 503, body: { status: "stopping" } });
  await front.close();
});

test.runIf(hasRedis)("without Redis it is unready, but not to a load balancer that excludes the queue", async () => {
  const redis = await startTestRedis();
  const front = await startFront({ redisUrl: redis.url });
  const statusOf = async (path: string) => (await front.anyone.send("GET", path)).status;
  await until("it is ready", async () => (await statusOf("/readyz")) === 200);
  await redis.stop();
  expect([await statusOf("/readyz"), await statusOf("/readyz?exclude=queue")]).toEqual([503, 200]);
  await front.close();
});

test("a client over its limit is refused, and no driver is held up by it", async () => {
  const front = await startFront({ perMinute: 2 });
  const run = "/v1/runs/00000000-0000-7000-8000-000000000000";
  async function countRefusals(secret: string | undefined, path: string, requests: number) {
    const answers = await Promise.all(Array.from({ length: requests }, () => front.as(secret).send("GET", path)));
    return answers.filter(({ status, headers }) => status === 429 && headers.has("retry-after")).length;
  }
  expect(await countRefusals(undefined, run, 5)).toBe(3);
  expect(await countRefusals("qr_run_wild", run, 5)).toBe(3);
  expect(await countRefusals(front.key, "/v1/depots", 21)).toBe(1);
  expect(await countRefusals("qr_run_calm", run, 2)).toBe(0);
  expect(await countRefusals(front.key, run, 2)).toBe(0);
  expect(await countRefusals(undefined, "/healthz", 3)).toBe(0);
  await front.close();
});

test("a page of a listed origin may call the API and read its ETag and its errors, and no other page may", async () => {
  const office = "https://office.example.org";
  const { origin, close } = await startFront({ corsOrigins: [office] });
  onTestFinished(async () => void (await close()));
  const headersOf = async (path: string, method: string, headers: Record<string, string>) =>
    Object.fromEntries((await fetch(origin + path, { method, headers })).headers);
  const asking = {
    "access-control-request-method": "PATCH",
    "access-control-request-headers": "authorization,if-match",
  };

  expect(await headersOf("/v1/depots/a", "OPTIONS", { origin: office, ...asking })).toMatchObject({
    "access-control-allow-origin": office,
    "access-control-allow-methods": expect.stringContaining("PATCH"),
    "access-control-allow-headers": "authorization,if-match",
  });
  expect(await headersOf("/v1/depots", "GET", { origin: office })).toMatchObject({
    "www-authenticate": "Bearer",
    "access-control-allow-origin": office,
    "access-control-expose-headers": expect.stringContaining("ETag"),
  });
  const allowed = "access-control-allow-origin";
  expect(await headersOf("/v1/depots", "GET", { origin: `${office}.example.com` })).not.toHaveProperty(allowed);
  expect(await headersOf("/admin/queues", "GET", { origin: office })).not.toHaveProperty(allowed);
});

test.runIf(hasRedis)("the queue is down on a Redis that answers and takes no writes", async () => {
  const redis = await startTestRedis();
  const { anyone, close } = await startFront({ redisUrl: redis.url });
  onTestFinished(async () => void (await close().then(redis.stop)));
  const readiness = async () => (await anyone.send("GET", "/readyz")).body.checks.queue;
  await until("it is ready", async () => (await readiness()) === "up");
  await redis.call("CONFIG", "SET", "maxmemory", "1");
  expect(await readiness()).toBe("down");
});
