import { afterAll, beforeAll, expect, test } from "vitest";
import { makePlan } from "../../src/operations/plans/make-plan.js";
import { settleRun } from "../../src/operations/runs/settle-run.js";
import { shownRunSchema } from "../../src/operations/runs/shown-run.js";
import { nextStep } from "../../src/rules/next-step.js";
import { makeNow } from "../support/replanning.js";
import { driveRun, openStreet, stopsOf } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

// No workers run here, so that each test decides what happens while a plan is pending.
let service: TestService;
beforeAll(async () => void (service = await startTestService({ workers: false })));
afterAll(() => service.close());

const make = (id: string) => makeNow(service, id);

/** `count` sites s1, s2… at 100 s, 200 s… */
async function start(depotId: string, count: number, site: object, request: object) {
  const sites = Array.from({ length: count }, (_, index) => [`s${index + 1}`, { at: 100 * (index + 1), ...site }]);
  await openStreet(service, depotId, Object.fromEntries(sites));
  const plan = await make((await service.post("/v1/plans", { depotId, effort: "quick", ...request })).id);
  const run = await driveRun(service, plan.id);
  return {
    ...run,
    plan,
    replan: async (change: object = {}) => (await service.post(`${run.path}/replan`, change)).id,
    /** What the outcome worker does, and the plan that it queues, if any. */
    async settle() {
      await settleRun(service.context, run.id);
      return (await service.get(`/v1/plans?runId=${run.id}&status=queued`)).items[0]?.id;
    },
    async findNothingAt(siteIds: string[]) {
      const reports = siteIds.map((siteId) => ({ id: siteId, siteId, kind: "visited", value: 0 }));
      return (await run.send(...reports)).step;
    },
  };
}

const collecting = (quota: number) => ({ goal: { kind: "collect", quota } });

test("a replan starts where the crew stands, for what is left, with sites added and closed", async () => {
  const run = await start("replan", 5, { demand: 10 }, collecting(25));
  await run.say("visited", "s2", 15);
  await openStreet(service, "replan", { added: { at: 190, demand: 10 } });
  const id = await run.replan({ addSiteIds: ["added"], closeSiteIds: ["s1"] });
  expect(await run.ask()).toEqual({ action: "wait", planId: run.plan.id });
  expect((await service.send("POST", `${run.path}/replan`)).status).toBe(409);

  const plan = await make(id);
  expect(plan).toMatchObject({
    runId: run.id,
    goal: { quota: 10 },
    forecast: { expectedSeconds: expect.closeTo(200) },
  });
  expect(stopsOf(plan)).not.toContain("s1");
  expect(await run.ask()).toEqual({ action: "visit", siteId: "added", planId: id });
  expect(await run.say("visited", "added", 10)).toEqual({ action: "finish", reason: "quotaMet", planId: id });

  const shown = await service.get(run.path);
  expect(shownRunSchema.parse(shown)).toEqual(shown);
  expect(shown).toMatchObject({ planIds: [run.plan.id, id], realSeconds: expect.closeTo(400) });
  expect((await service.send("POST", `/v1/plans/${id}/runs`)).status).toBe(409);
});

test("a replan goes ahead of the plans that were asked for before it", async () => {
  const run = await start("urgent", 1, { demand: 10 }, collecting(10));
  const ids = [(await service.post("/v1/plans", { depotId: "urgent", ...collecting(5) })).id, await run.replan()];
  const orderBy = [{ priority: "asc" }, { runAt: "asc" }] as const;
  const jobs = await service.context.db.outboxJob.findMany({
    where: { subjectId: { in: ids } },
    orderBy: [...orderBy],
  });
  expect(jobs.map(({ subjectId }) => subjectId)).toEqual([ids[1], ids[0]]);
});

test("a report from before a replan still counts when it comes after it", async () => {
  const run = await start("late", 5, { demand: 10 }, collecting(25));
  await run.say("visited", "s2", 5, { seq: 2 });
  await make(await run.replan());
  expect(await run.say("visited", "s1", 20, { seq: 1, planId: run.plan.id })).toMatchObject({ reason: "quotaMet" });
});

test("a crew keeps its tour when a replan is cancelled or refused", async () => {
  const run = await start("kept", 3, { demand: 10 }, collecting(20));
  await service.post(`/v1/plans/${await run.replan({ closeSiteIds: [run.step.siteId] })}/cancel`);
  expect(await run.ask()).toEqual(run.step);

  const refused = await service.send("POST", `${run.path}/replan`, { closeSiteIds: ["s9"] });
  expect(refused).toMatchObject({ status: 422, body: { errors: [{ field: "closeSiteIds[0]" }] } });
});

test("a run that uses up its tour while short is extended until no site is left", async () => {
  const run = await start("extend", 8, { demand: 10 }, collecting(10));
  const driven = [];
  for (let plan = run.plan; ;) {
    driven.push(...stopsOf(plan));
    const step = await run.findNothingAt(stopsOf(plan));
    const id = await run.settle();
    expect(step).toMatchObject(id ? { action: "wait" } : { action: "finish", reason: "exhausted" });
    if (!id) break;
    plan = await make(id);
    expect(await run.ask()).toEqual({ action: "visit", siteId: stopsOf(plan)[0], planId: id });
  }
  expect(stopsOf(run.plan).length).toBeLessThan(8);
  expect(driven.sort()).toEqual(["s1", "s2", "s3", "s4", "s5", "s6", "s7", "s8"]);
  expect(await service.get(run.path)).toMatchObject({ status: "finished", finishReason: "exhausted" });
});

test("an extension is withdrawn if a correction makes it needless, and is not retried once cancelled", async () => {
  const run = await start("needless", 8, { demand: 10 }, collecting(10));
  await run.findNothingAt(stopsOf(run.plan));
  const needless = await run.settle();
  await run.say("visited", "s1", 10, { id: "more", replaces: "s1" });
  await makePlan(service.context, needless, new AbortController().signal);
  expect((await service.get(`/v1/plans?runId=${run.id}`)).items).toEqual([]);

  expect(await run.say("visited", "s1", 1, { replaces: "more" })).toMatchObject({ action: "wait" });
  await service.post(`/v1/plans/${await run.settle()}/cancel`);
  expect(await run.ask()).toMatchObject({ action: "finish", reason: "exhausted" });
  expect(await run.settle()).toBeUndefined();
});

test("on a matrix, a replan and the phone's bundle keep the right legs", async () => {
  const places = ["matrix", "s1", "s2", "s3", "s4"];
  const seconds = places.map((_, from) => places.map((_, to) => (from === to ? 0 : 10 * from + to)));
  const run = await start(
    "matrix",
    3,
    { demand: 10 },
    { ...collecting(20), travel: { kind: "matrix", places, seconds } },
  );
  await run.say("visited", "s3", 10);
  await openStreet(service, "matrix", { s4: { at: 1, demand: 10 } });
  const plan = await make(await run.replan({ addSiteIds: ["s4"], closeSiteIds: ["s1", "s2"] }));

  expect([stopsOf(plan), plan.forecast.expectedSeconds]).toEqual([["s4"], 34 + 40]);
  const bundle = await run.client.get(`${run.path}/bundle`);
  expect(bundle.problem.travel).toEqual({
    kind: "matrix",
    places: ["matrix", "s3", "s4"],
    seconds: [
      [0, 3, 4],
      [30, 0, 34],
      [40, 43, 0],
    ],
  });
  expect(nextStep(bundle)).toEqual({ action: "visit", siteId: "s4" });
});

test("a replan leaves the job under way to be finished, and plans for the jobs after it", async () => {
  const run = await start("jobs", 4, { serviceSeconds: 60 }, { goal: { kind: "complete", quota: 3 } });
  await run.say("visited", "s1", 30);
  const id = await run.replan({ closeSiteIds: ["s2"] });
  expect(await run.ask()).toMatchObject({ action: "serve", siteId: "s1" });

  const plan = await make(id);
  expect(plan).toMatchObject({ goal: { quota: 2 }, forecast: { expectedSeconds: expect.closeTo(300 + 400 + 120) } });
  let step = await run.say("served", "s1");
  while (step.action !== "finish")
    step = await run.say(step.action === "visit" ? "visited" : "served", step.siteId, 60);
  expect((await run.send()).progress).toMatchObject({ achieved: 3, reportedSiteIds: ["s1", ...stopsOf(plan)] });
});

test("a replan takes back neither a job that the crew was told to do, nor one that it was told to leave", async () => {
  const goal = { kind: "complete", quota: 1 };
  const slow = await start("told", 2, { serviceSeconds: 5000 }, { goal });
  expect(await slow.say("visited", "s1", 4000)).toMatchObject({ action: "serve" });
  await openStreet(service, "told", { quick: { at: 101, serviceSeconds: 1 } });
  await make(await slow.replan({ addSiteIds: ["quick"] }));
  expect(await slow.ask()).toMatchObject({ action: "serve", siteId: "s1" });

  const quick = await start("left", 2, { serviceSeconds: { samples: [1, 100] } }, { goal });
  expect(await quick.say("visited", "s1", 4000)).toMatchObject({ action: "visit", siteId: "s2" });
  await make(await quick.replan());
  expect(await quick.ask()).toMatchObject({ action: "visit", siteId: "s2" });
});

test("with deferred selection, a replan counts the offers in hand, which need no more driving", async () => {
  const site = { serviceSeconds: { values: [10, 5000], probabilities: [0.5, 0.5] } };
  const run = await start("quotes", 4, site, { goal: { kind: "complete", quota: 2, selection: "deferred" } });
  await run.say("visited", "s1", 10);
  const plan = await make(await run.replan({ closeSiteIds: ["s3", "s4"] }));

  // On to s2 and home, the offer in hand, and s2's job whatever it takes.
  expect(plan.forecast.expectedSeconds / (100 + 200 + 10 + 2505)).toBeCloseTo(1, 1);
  expect(await run.ask()).toMatchObject({ action: "visit", siteId: "s2" });
  expect(await run.say("visited", "s2", 5000)).toMatchObject({ action: "serve", siteId: "s1" });
});
