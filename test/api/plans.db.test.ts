import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { makePlan } from "../../src/operations/plans/make-plan.js";
import { shownPlanSchema } from "../../src/operations/plans/shown-plan.js";
import { plan as planOffline } from "../../src/planner/plan.js";
import { upsertSites } from "../../src/store/sites/upsert-sites.js";
import { east, openStreet, stopsOf } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";
import { until } from "../support/until.js";

let service: TestService;
const collect = (quota: number) => ({ kind: "collect", quota });
const request = { depotId: "street", goal: collect(2) };

beforeAll(async () => {
  service = await startTestService();
  const [near, far] = [
    { tags: ["near"], demand: 1 },
    { tags: ["far"], demand: 1 },
  ];
  const sites = {
    a: { at: 1, ...near },
    b: { at: 2, ...near },
    c: { at: 3, ...far, stopSeconds: 0 },
    d: { at: 50, ...far },
  };
  await openStreet(service, "street", sites, { stopSeconds: 10 });
});
afterAll(() => service.close());

test("a worker makes the plan, from the depot's settings", async () => {
  const { status, headers, body } = await service.send("POST", "/v1/plans", request);
  expect([status, body.status, headers.get("location")]).toEqual([202, "queued", `/v1/plans/${body.id}`]);
  await service.idle();

  const plan = await service.get(`/v1/plans/${body.id}`);
  expect(shownPlanSchema.parse(plan)).toEqual(plan);
  expect(plan).toMatchObject({ status: "ready", progress: 1, request, warnings: [] });
  // Out to c and back, with one stop of 10 s on the way, beats two such stops.
  expect(plan.forecast.expectedSeconds).toBeCloseTo(16);
  const [listed] = (await service.get("/v1/plans?depotId=street&status=ready")).items;
  expect(listed).toMatchObject({ id: body.id, goal: request.goal, forecast: plan.forecast });
  expect(listed).not.toHaveProperty("tours");
});

test("tags and siteIds choose the sites, and a matrix follows the order of siteIds", async () => {
  expect(stopsOf(await service.plan({ ...request, tags: ["far"] })).sort()).toEqual(["c", "d"]);

  const seconds = [
    [0, 1, 100],
    [100, 0, 1],
    [1, 100, 0],
  ];
  const plan = await service.plan({ ...request, siteIds: ["d", "c"], travel: { kind: "matrix", seconds } });
  expect([stopsOf(plan), plan.forecast.expectedSeconds]).toEqual([["d", "c"], 13]);
});

test("a site may have its depot's id, with a row of its own, or a warning where places cannot give it one", async () => {
  await openStreet(service, "1", { 1: { at: 1, demand: 2 } });
  const seconds = [
    [0, 7],
    [9, 0],
  ];
  const request = { depotId: "1", goal: collect(2), crews: [{ id: "van", start: "1" }] };
  const own = await service.plan({ ...request, siteIds: ["1"], travel: { kind: "matrix", seconds } });
  expect([own.forecast.expectedSeconds, own.warnings]).toEqual([7 + 9, []]);
  const shared = await service.plan({ ...request, travel: { kind: "matrix", seconds, places: ["1", "2"] } });
  expect(shared.warnings).toEqual([expect.stringContaining("the depot's row")]);
});

test("a depot that was saved again with lat and lon swapped gives plans that say so", async () => {
  await service.put("/v1/depots/moved", { lat: 50, lon: 4 });
  await service.put("/v1/depots/moved/sites/a", { lat: 50, lon: 4, demand: 2 });
  await service.put("/v1/depots/moved", { lat: 4, lon: 50 });
  const { warnings } = await service.plan({ ...request, depotId: "moved" });
  expect(warnings.join()).toContain("swapped");
  expect(warnings.filter((warning) => warning.includes("swapped"))).toHaveLength(1);
});

test("the frozen problem outlasts its sites, and gives the same plan without the service", async () => {
  const sites = Array.from({ length: 30 }, (_, at) => [
    `s${at}`,
    { at: ((at * 37) % 61) - 30, demand: { samples: [0, at, 9] } },
  ]);
  await openStreet(service, "frozen", Object.fromEntries(sites));
  const plan = await service.plan({ depotId: "frozen", goal: collect(60), seed: 5 });
  await service.delete(`/v1/depots/frozen/sites/${stopsOf(plan)[0]}`);

  const problem = await service.get(`/v1/plans/${plan.id}/problem`);
  expect(problem.sites).toHaveLength(30);
  expect(plan).toMatchObject(JSON.parse(JSON.stringify(planOffline(problem, { seed: 5, effort: "quick" }))));
});

test("a quota that cannot be met is a plan with a warning, and a plan that fails says why", async () => {
  const short = await service.plan({ ...request, goal: collect(5) });
  expect(short).toMatchObject({ status: "ready", forecast: { chanceOfQuota: 0 }, warnings: [expect.any(String)] });

  await openStreet(service, "bare", {});
  const failures = [
    [{ depotId: "bare" }, /no sites/],
    [{ tags: ["nearby"] }, /^tags: /],
    [{ goal: { kind: "complete", quota: 1 } }, /no serviceSeconds given, no estimate and no history/],
    [{ travel: { kind: "osrm" } }, /OSRM_URL/],
  ] as const;
  for (const [change, reason] of failures) {
    const plan = await service.plan({ ...request, ...change });
    expect(plan).toMatchObject({ status: "failed", error: expect.stringMatching(reason) });
    expect((await service.send("POST", `/v1/plans/${plan.id}/runs`)).status).toBe(409);
  }
});

test("an Idempotency-Key gives one plan however often it is sent, and refuses another request", async () => {
  const send = (body: object, client: Pick<TestService, "send"> = service) =>
    client.send("POST", "/v1/plans", body, { "idempotency-key": "monday" });
  const answers = await Promise.all([1, 2, 3, 4].map(() => send(request)));
  await service.idle();
  answers.push(await send({ goal: request.goal, depotId: request.depotId }));
  expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`))).toEqual(
    new Set([`202 ${answers[0].body.id}`]),
  );

  expect(await send({ ...request, seed: 2 })).toMatchObject({
    status: 422,
    body: { errors: [{ field: "Idempotency-Key" }] },
  });
  const colleague = service.as((await service.post("/v1/keys", { role: "dispatcher" })).key);
  expect((await send(request, colleague)).body.id).not.toBe(answers[0].body.id);
});

test("progress comes as events while the API goes on answering, and a cancel ends the thread and the stream", async () => {
  await openStreet(service, "large", {});
  const sites = Array.from({ length: 200 }, (_, at) => ({ id: `${at}`, ...east(at), demand: { samples: [0, 1, at] } }));
  await upsertSites(service.context.db, "large", sites);
  const { id } = await service.post("/v1/plans", { depotId: "large", goal: collect(900), timeLimitSeconds: 200 });
  const stream = service.get(`/v1/plans/${id}/events`);
  await until("it is under way", async () => (await service.get(`/v1/plans/${id}`)).progress > 0, 100);

  expect(await service.post(`/v1/plans/${id}/cancel`)).toMatchObject({ status: "cancelled" });
  const events = (await stream)
    .trim()
    .split("\n\n")
    .map((event: string) => JSON.parse(event.replace("data: ", "")));
  expect(events).toContainEqual({ id, status: "planning", progress: expect.any(Number) });
  expect(events.at(-1).status).toBe("cancelled");
  expect(events.at(-1).progress).toBeGreaterThan(0);
  await service.idle();
  expect(await service.get(`/v1/plans/${id}`)).not.toHaveProperty("tours");
});

test("a plan is made once when its job runs twice, and never after a cancel", async () => {
  const alone = await startTestService({ workers: false });
  onTestFinished(() => alone.close());
  await openStreet(alone, "street", { a: { at: 1, demand: 2 } });
  const [twice, cancelled] = [await alone.post("/v1/plans", request), await alone.post("/v1/plans", request)];
  await alone.post(`/v1/plans/${cancelled.id}/cancel`);
  const work = (id: string) => makePlan(alone.context, id, new AbortController().signal);

  await Promise.all([work(twice.id), work(twice.id), work(cancelled.id)]);
  const ready = await alone.get(`/v1/plans/${twice.id}`);
  await work(twice.id);
  expect(await alone.get(`/v1/plans/${twice.id}`)).toEqual({ ...ready, status: "ready" });
  expect((await alone.send("POST", `/v1/plans/${twice.id}/cancel`)).status).toBe(409);
  expect((await alone.send("GET", `/v1/plans/${cancelled.id}/problem`)).status).toBe(409);
});
