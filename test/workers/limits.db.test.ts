import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { InputError } from "../../src/model/input-error.js";
import { CORES } from "../../src/operations/threads/lanes.js";
import { Threads } from "../../src/operations/threads/threads.js";
import { enqueue } from "../../src/queue/outbox.js";
import { driveRun, east, openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";
import { startTestWorkers } from "../support/test-workers.js";
import { openTown } from "../support/town.js";
import { until } from "../support/until.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService()));
afterAll(() => service.close());

const goal = { kind: "collect", quota: 2 };
const statusOf = async (id: string) => (await service.get(`/v1/plans/${id}`)).status;
const sql = (text: string) => service.context.db.$executeRawUnsafe(text);

test("a short plan, a medium one and a replan are made while long plans hold every place in their queue", async () => {
  await openStreet(service, "small", { a: { at: 1, demand: 1 }, b: { at: 2, demand: 1 } });
  const run = service.context.threads.run.bind(service.context.threads);
  const held = vi.spyOn(service.context.threads, "run").mockImplementation((task, input, options) => {
    if (options.lane !== "long") return run(task, input, options);
    return new Promise((_, reject) => options.signal!.addEventListener("abort", reject));
  });
  onTestFinished(() => held.mockRestore());
  const long: string[] = [];
  while (long.length <= CORES)
    long.push((await service.post("/v1/plans", { depotId: "small", goal, timeLimitSeconds: 600 })).id);
  await until(
    "the long lane is full",
    () => held.mock.calls.filter(([, , { lane }]) => lane === "long").length === CORES,
  );

  const driven = await driveRun(service, (await service.plan({ depotId: "small", goal })).id);
  // Thorough makes 20 sites as much work as 480.
  await openTown(service, "town", 20);
  const medium = await service.post("/v1/plans", { depotId: "town", goal, effort: "thorough" });
  await until("the medium plan is under way", () => held.mock.calls.some(([, , { lane }]) => lane === "medium"));
  await service.post(`/v1/plans/${medium.id}/cancel`);
  const replan = await service.post(`${driven.path}/replan`);
  await until("the replan is ready", async () => (await statusOf(replan.id)) === "ready");
  expect((await Promise.all(long.map(statusOf))).sort()).toEqual([...Array(CORES).fill("planning"), "queued"]);
  for (const id of long) await service.post(`/v1/plans/${id}/cancel`);
});

test("a large depot's list is fresh, unless it is asked for what was last learned", async () => {
  await openStreet(service, "large", {});
  const rows = Array.from({ length: 301 }, (_, at) => `s${at},0,${east(at).lon},10`);
  await service.post("/v1/depots/large/imports/sites", ["id,lat,lon,demand", ...rows].join("\n"));
  const expected = async (query: string) =>
    (await service.get(`/v1/depots/large/sites?limit=1${query}`)).items[0].expected.demand;
  expect(await expected("&fresh=false")).toBe(10);
  await service.idle();
  // As a change would, but with no job that might learn it first.
  await sql(`UPDATE "Site" SET demand = '20' WHERE "depotId" = 'large'`);
  await sql(`UPDATE "Depot" SET "evidenceVersion" = "evidenceVersion" + 1 WHERE id = 'large'`);
  expect([await expected("&fresh=false"), await expected(""), await expected("&fresh=false")]).toEqual([10, 20, 20]);
});

test("a long distribution is stored whole and planned on its summary", async () => {
  const samples = Array.from({ length: 20_000 }, (_, at) => at + 1);
  await openStreet(service, "sampled", { a: { at: 1, demand: { samples } } });
  const plan = await service.plan({ depotId: "sampled", goal: { kind: "collect", quota: 15_000 } });
  expect(plan.forecast.chanceOfQuota).toBeCloseTo(0.25, 2);
  expect((await service.get(`/v1/plans/${plan.id}/problem`)).sites[0].demand.values.length).toBeLessThanOrEqual(1_000);
  expect((await service.get("/v1/depots/sampled/sites/a")).demand).toEqual({ samples });
});

test("a depot takes no more given values than its limit, and one that is over it may still shrink", async () => {
  await openStreet(service, "full", {});
  await sql(`INSERT INTO "Site" ("depotId", id, lat, lon, demand)
    SELECT 'full', id, 0, 0, (SELECT jsonb_build_object('samples', array_fill(0, ARRAY[100000]))) FROM generate_series(1, 21) id`);
  const put = (id: string) =>
    service.send("PUT", `/v1/depots/full/sites/${id}`, { ...east(1), demand: { samples: [1, 2] } });
  expect(await put("new")).toMatchObject({
    status: 422,
    body: { detail: expect.stringContaining("2,000,000 values") },
  });
  expect((await put("1")).status).toBe(200);
  await service.delete("/v1/depots/full");
});

test("a task that outgrows its thread's memory is bad input, which no job tries again", async () => {
  const threads = new Threads(64);
  onTestFinished(() => threads.close());
  const problemJson = `[${"{},".repeat(4_000_000)}{}]`;
  const error = await threads.run("plan", { problemJson, options: {} }, { lane: "short" }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/more than the 64 MB/);
});

test("a job under which the process nearly runs out of memory is tried twice, and not five times", async () => {
  const alone = await startTestService({ workers: false });
  onTestFinished(alone.close);
  const { db, databaseUrl } = alone.context;
  const rss = vi.spyOn(process.memoryUsage, "rss").mockReturnValue(Infinity);
  onTestFinished(() => rss.mockRestore());
  let tries = 0;
  async function run() {
    tries++;
    await until("it is noted", async () => (await db.outboxJob.findFirstOrThrow()).lastError?.includes("memory"));
    throw new Error("killed");
  }
  await enqueue(db, { kind: "plan", subjectId: "huge" });
  const workers = await startTestWorkers(databaseUrl, { plan: { run } }, { recoverySeconds: 1 });
  await workers.idle();
  await workers.close();
  expect(tries).toBe(2);
});
