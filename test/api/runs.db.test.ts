import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { nextStep } from "../../src/rules/next-step.js";
import { settleRun } from "../../src/operations/runs/settle-run.js";
import { driveRun, openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService()));
afterAll(() => service.close());

/** Sites of 10 at 100, 200, 300 and 400 s, and a quota of 20. */
async function startCollecting(depotId: string, start: object = { startedAt: "2026-03-02T08:00:00Z" }) {
  const sites = Object.fromEntries(
    [..."abcd"].map((id, index) => [id, { at: 100 * (index + 1), demand: 10, name: id }]),
  );
  await openStreet(service, depotId, sites, { timeZone: "Pacific/Auckland", unit: "kg" });
  const plan = await service.plan({ depotId, goal: { kind: "collect", quota: 20 } });
  return { plan, ...(await driveRun(service, plan.id, start)) };
}

async function observationsAt(depotId: string) {
  await service.idle();
  return (await service.get(`/v1/depots/${depotId}/observations`)).items;
}

test("the driver is sent home at the very report that meets the quota, and the day becomes observations", async () => {
  const run = await startCollecting("day");
  expect(run.step).toEqual({ action: "visit", siteId: expect.any(String), planId: run.plan.id });

  expect(await run.say("visited", "a", 12)).toMatchObject({ action: "visit" });
  expect(await run.say("unavailable", "b")).toMatchObject({ action: "visit", siteId: "c" });
  // In Auckland this is already the next day.
  const last = await run.say("visited", "c", 8, { atLeast: true, at: "2026-03-02T11:30:00Z" });
  expect(last).toEqual({ action: "finish", reason: "quotaMet", planId: run.plan.id });

  expect(await observationsAt("day")).toMatchObject([
    { siteId: "c", date: "2026-03-03", measure: "demand", value: 8, atLeast: true },
    { siteId: "a", date: "2026-03-02", measure: "demand", value: 12 },
    { siteId: "b", date: "2026-03-02", measure: "demand", unavailable: true },
  ]);
  const shown = await service.get(run.path);
  expect(shown).toMatchObject({ status: "finished", finishReason: "quotaMet", finishedAt: expect.any(String) });
  expect(shown.realSeconds).toBeCloseTo(3.5 * 3600 + 300);
  expect(shown.reports.map((report: any) => report.siteId)).toEqual(["a", "b", "c"]);
  const listed = await service.get("/v1/runs?depotId=day&status=finished&date=2026-03-02");
  expect(listed.items).toMatchObject([{ id: run.id, progress: { achieved: 20 }, forecast: run.plan.forecast }]);
  expect((await service.get("/v1/runs?depotId=day&status=active")).items).toEqual([]);
});

test("a report sent again changes nothing, and its id with another body refuses the whole batch", async () => {
  const run = await startCollecting("twice");
  const report = { id: "x", siteId: "a", kind: "visited", value: 5 };
  const first = await run.send(report, report);
  expect(await run.send({ value: 5, kind: "visited", siteId: "a", id: "x", crewId: "1" })).toEqual(first);

  const reports = [
    { ...report, id: "y", siteId: "b" },
    { ...report, value: 6 },
  ];
  const refused = await run.client.send("POST", `${run.path}/reports`, { reports });
  expect(refused).toMatchObject({ status: 422, body: { errors: [{ field: "reports[1].id" }] } });
  expect((await service.get(run.path)).reports).toHaveLength(1);
});

test("reports that race on one run are taken one at a time", async () => {
  const run = await startCollecting("race");
  const reports = Array.from({ length: 12 }, (_, index) => ({
    id: `${index}`,
    siteId: "a",
    kind: "visited",
    value: 1,
  }));
  const answers = await Promise.all(reports.map((report) => run.send(report)));
  await Promise.all(reports.map((report) => run.send(report)));

  expect(answers.map(({ progress }) => progress.achieved).sort((a, b) => a - b)).toEqual(
    reports.map((_, at) => at + 1),
  );
  expect(await observationsAt("race")).toHaveLength(12);
});

test("however often the outcome worker runs, each report is one observation", async () => {
  const run = await startCollecting("again");
  await run.say("visited", "a", 3);
  await run.say("visited", "b", 3);
  await Promise.all([1, 2, 3].map(() => settleRun(service.context, run.id)));
  await service.context.db.run.updateMany({ where: { id: run.id }, data: { settledRevision: 0 } });
  await settleRun(service.context, run.id);
  expect(await observationsAt("again")).toHaveLength(2);
});

test("a correction corrects its observation and reopens a finished run, and a retraction withdraws it", async () => {
  const run = await startCollecting("fix");
  await run.send({ id: "typo", siteId: "a", kind: "visited", value: 900 });
  await service.idle();
  expect(await service.get(run.path)).toMatchObject({ status: "finished" });

  const { step } = await run.send({ id: "fixed", siteId: "a", kind: "visited", value: 9, replaces: "typo" });
  expect(step.action).toBe("visit");
  expect(await observationsAt("fix")).toMatchObject([{ siteId: "a", value: 9 }]);
  expect((await service.get("/v1/runs?depotId=fix&status=active")).items[0]).not.toHaveProperty("finishedAt");

  await run.send({ id: "undo", siteId: "a", kind: "retracted", replaces: "fixed" });
  expect(await observationsAt("fix")).toEqual([]);
  expect((await service.get(run.path)).reports).toHaveLength(3);
});

test("batches that come late, twice and out of order give the run and the observations that order gives", async () => {
  const reports = [
    { id: "1", seq: 1, siteId: "a", kind: "visited", value: 50 },
    { id: "2", seq: 2, siteId: "a", kind: "visited", value: 5, replaces: "1" },
    { id: "3", seq: 3, siteId: "b", kind: "unavailable" },
    { id: "4", seq: 4, siteId: "c", kind: "visited", value: 7 },
  ];
  const outcomes = [];
  for (const [depotId, batches] of Object.entries({ tidy: [[0, 1, 2, 3]], untidy: [[3], [1, 3], [2], [0, 1], [2]] })) {
    const run = await startCollecting(depotId);
    for (const batch of batches) {
      await run.send(...batch.map((index) => reports[index]));
      await settleRun(service.context, run.id);
    }
    const { step, progress } = await run.send();
    const observations = (await observationsAt(depotId)).map(({ siteId, value }: any) => [siteId, value]);
    outcomes.push([step.siteId, progress.achieved, progress.crews[0].elapsedSeconds, observations]);
  }
  const observations = [
    ["a", 5],
    ["b", undefined],
    ["c", 7],
  ];
  expect(outcomes[0]).toEqual(["d", 12, expect.closeTo(300), observations]);
  expect(outcomes[1]).toEqual(outcomes[0]);
});

test("a crew may report on any site of its depot, and on no other", async () => {
  const run = await startCollecting("stray");
  await openStreet(service, "stray", { late: { at: 50 } });
  expect((await run.send({ id: "1", siteId: "late", kind: "visited", value: 4 })).progress.achieved).toBe(4);

  const reports = [{ id: "2", siteId: "nowhere", kind: "visited", value: 4 }];
  const refused = await run.client.send("POST", `${run.path}/reports`, { reports });
  expect(refused).toMatchObject({ status: 422, body: { errors: [{ field: "reports[0].siteId" }] } });
});

test("a run keeps its order and goes on when its sites are changed, deleted or planned anew", async () => {
  const run = await startCollecting("keep");
  await run.say("visited", "a", 1);
  const before = await run.ask();
  await service.delete(`/v1/depots/keep/sites/${before.siteId}`);
  await openStreet(service, "keep", { rich: { at: 1, demand: 99 } });
  await service.plan({ depotId: "keep", goal: { kind: "collect", quota: 20 } });

  expect(await run.ask()).toEqual(before);
  expect(await run.say("visited", before.siteId, 19)).toMatchObject({ reason: "quotaMet" });
  expect(await observationsAt("keep")).toMatchObject([{ siteId: "a" }]);
});

test("closing a run sends its crew home, and what the phone sends later is still learned", async () => {
  const run = await startCollecting("closed");
  expect(await service.post(`${run.path}/close`)).toMatchObject({ status: "finished", finishReason: "closed" });
  expect(await run.say("visited", "a", 3)).toMatchObject({ action: "finish", reason: "closed" });
  expect(await observationsAt("closed")).toMatchObject([{ siteId: "a", value: 3 }]);
  expect((await service.send("POST", `${run.path}/replan`)).status).toBe(409);
});

test("from its bundle, a phone works out the steps that the service gives", async () => {
  const run = await startCollecting("offline");
  await run.say("visited", "a", 2);
  const bundle = await run.client.get(`${run.path}/bundle`);
  expect(bundle).toMatchObject({ crewId: "1", depot: { unit: "kg" }, problem: { sites: [{ name: "a" }, {}, {}, {}] } });

  for (let { step } = bundle; step.action === "visit";) {
    const report = { id: step.siteId, siteId: step.siteId, kind: "visited", value: 9 };
    bundle.reports.push(report);
    ({ step } = await run.send(report));
    expect(step).toMatchObject(nextStep(bundle));
  }
  expect(bundle.reports).toHaveLength(3);
});

test("a run of a plan for a later day starts when the plan does", async () => {
  await openStreet(service, "later", { a: { at: 1, demand: 1 } }, { timeZone: "Europe/Paris", startTime: "06:30" });
  const plan = await service.plan({ depotId: "later", goal: { kind: "collect", quota: 1 }, date: "2099-07-01" });
  const run = await service.post(`/v1/plans/${plan.id}/runs`);
  expect(run).toMatchObject({ startedAt: "2099-07-01T04:30:00.000Z", expiresAt: "2099-07-02T16:30:00.000Z" });
  expect(run.driverUrl).toBe(`${service.origin}/drive/#run=${run.id}&crew=1&token=${run.token}`);
});

test("a report counts what another process has recorded since this one last saw the run", async () => {
  const run = await startCollecting("two-processes");
  const other = await startTestService({ databaseUrl: service.context.databaseUrl, workers: false });
  onTestFinished(() => other.close());
  await run.say("visited", "a", 5);
  await other.post(`${run.path}/reports`, { reports: [{ id: "elsewhere", siteId: "b", kind: "visited", value: 9 }] });
  expect((await run.send()).progress.achieved).toBe(14);
  await other.post(`${run.path}/reports`, { reports: [{ id: "again", siteId: "c", kind: "visited", value: 1 }] });
  expect(await run.say("visited", "d", 5)).toMatchObject({ action: "finish", reason: "quotaMet" });
});
