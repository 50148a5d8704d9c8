import { afterAll, beforeAll, expect, test } from "vitest";
import { bundleSchema } from "../../src/operations/runs/shown-run.js";
import { nextStep } from "../../src/rules/next-step.js";
import { driveRun, east, openStreet, stopsOf } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService()));
afterAll(() => service.close());

/** Crews "east" and "west", each with a skill that only the sites on its side of the depot ask for. */
async function startTwoCrews(depotId: string, sitesEach: number, quota: number, ownQuota?: number) {
  const side = (skill: string, step: number) =>
    Array.from({ length: sitesEach }, (_, at) => [
      skill + (at + 1),
      { at: step * (at + 1), demand: 10, skills: [skill] },
    ]);
  const crews = ["east", "west"].map((id) => ({ id, skills: [id], quota: ownQuota }));
  await openStreet(service, depotId, Object.fromEntries([...side("east", 100), ...side("west", -100)]), { crews });
  const plan = await service.plan({ depotId, goal: { kind: "collect", quota } });
  const { id, path, drivers } = await driveRun(service, plan.id);
  return { plan, id, path, east: drivers[0], west: drivers[1] };
}

test("crews that share a quota each see the total, and all go home when it is met", async () => {
  const run = await startTwoCrews("shared", 2, 40);
  expect(run.east.token).not.toBe(run.west.token);
  await run.east.say("visited", "east1", 25);

  const bundle = await run.west.client.get(`${run.path}/bundle`);
  expect(bundleSchema.parse(bundle)).toEqual(bundle);
  expect(bundle).toMatchObject({ crewId: "west", progress: { achieved: 25 }, plan: { tours: [{ crewId: "west" }] } });
  expect(bundle.problem.sites.map((site: any) => site.id)).toEqual(["east1", "west1", "west2"]);
  const report = { id: "w", siteId: "west1", kind: "visited", value: 15, crewId: "west" };
  expect(nextStep({ ...bundle, reports: [...bundle.reports, report] })).toEqual({
    action: "finish",
    reason: "quotaMet",
  });

  expect((await run.west.send(report)).step).toMatchObject({ reason: "quotaMet" });
  expect(await run.east.ask()).toMatchObject({ reason: "quotaMet" });
  expect((await service.get(run.path)).status).toBe("finished");
});

test("a crew's token reports for that crew alone, and a key for any", async () => {
  const run = await startTwoCrews("alone", 2, 40);
  await run.east.send({ id: "e", siteId: "east1", kind: "visited", value: 1 });
  for (const change of [{ crewId: "east" }, { replaces: "e" }]) {
    const reports = [{ id: "w", siteId: "east1", kind: "visited", value: 9, ...change }];
    expect((await run.west.client.send("POST", `${run.path}/reports`, { reports })).status).toBe(403);
  }
  expect((await run.west.client.send("GET", `${run.path}/bundle?crewId=east`)).status).toBe(403);

  const reports = [{ id: "desk", siteId: "west1", kind: "visited", value: 2 }];
  expect((await service.post(`${run.path}/reports`, { reports })).step.siteId).toBe("west2");
  expect((await service.get(run.path)).reports).toMatchObject([{ crewId: "east" }, { crewId: "west" }]);
});

test("with quotas of their own, one crew is extended while the other keeps its tour", async () => {
  const run = await startTwoCrews("own", 7, 20, 10);
  let step;
  for (const siteId of stopsOf(run.plan, 0)) step = await run.east.say("visited", siteId, 1);
  expect(step.action).toBe("wait");
  expect(await run.west.ask()).toEqual(run.west.step);
  await service.idle();

  const extension = await service.get(`/v1/plans/${(await run.east.ask()).planId}`);
  expect(extension).toMatchObject({ goal: { quota: 10 - stopsOf(run.plan, 0).length }, tours: [{ crewId: "east" }] });
  expect(await run.west.ask()).toEqual(run.west.step);
  expect(await run.west.say("visited", "west1", 30)).toMatchObject({ reason: "quotaMet" });
  expect((await service.get(run.path)).status).toBe("active");
});

test("the stops that a full van left go to a crew that runs short, unless that one had gone home by then", async () => {
  const sites = Object.fromEntries([100, 200, -100, -200].map((at) => [`at${at}`, { at, demand: 10 }]));
  await openStreet(service, "left", sites, { crews: ["full", "short"].map((id) => ({ id, quota: 20 })) });
  const plan = await service.plan({ depotId: "left", goal: { kind: "collect", quota: 40 } });
  const [first, left] = stopsOf(plan, 0);
  const nothing = stopsOf(plan, 1).map((siteId) => ({ id: siteId, siteId, kind: "visited", value: 0 }));

  const { path, drivers } = await driveRun(service, plan.id);
  await drivers[0].say("visited", first, 20);
  expect((await drivers[1].send(...nothing)).step).toMatchObject({ action: "wait" });
  await service.idle();
  expect(await drivers[1].ask()).toMatchObject({ action: "visit", siteId: left });
  const reports = [{ id: "desk", siteId: left, kind: "visited", value: 20 }];
  expect((await service.post(`${path}/reports`, { reports })).progress.quotaMet).toBe(true);

  const [full, short] = (await driveRun(service, plan.id)).drivers;
  await short.send(...nothing);
  await full.say("visited", first, 20);
  expect(await short.ask()).toMatchObject({ action: "finish", reason: "exhausted" });
});

test("with a shared quota, a crew that is done goes home, and only the one that is out last is extended", async () => {
  const run = await startTwoCrews("last", 12, 20);
  const findNothing = async (driver: typeof run.east, tour: number) => {
    const reports = stopsOf(run.plan, tour).map((siteId) => ({ id: siteId, siteId, kind: "visited", value: 0 }));
    return (await driver.send(...reports)).step;
  };
  expect(await findNothing(run.west, 1)).toMatchObject({ action: "finish", reason: "exhausted" });
  expect(await findNothing(run.east, 0)).toMatchObject({ action: "wait" });
  await service.idle();

  expect(await run.east.ask()).toMatchObject({ action: "visit" });
  expect(await run.west.ask()).toMatchObject({ action: "finish", reason: "exhausted" });
});

test("a phone knows from its bundle that another crew was told to leave the last job, and goes on", async () => {
  const job = (at: number, skill: string) => ({ at, skills: [skill], serviceSeconds: { samples: [1, 900] } });
  const sites = { e1: job(10, "east"), e2: job(20, "east"), w1: job(-10, "west"), w2: job(-20, "west") };
  const crews = ["east", "west"].map((id) => ({ id, skills: [id] }));
  await openStreet(service, "jobs", sites, { crews });
  const plan = await service.plan({ depotId: "jobs", goal: { kind: "complete", quota: 2 } });
  const { path, drivers } = await driveRun(service, plan.id);
  const [east, west] = drivers;
  await west.say("served", "w1");
  expect(await east.say("visited", east.step.siteId, 50_000)).toMatchObject({ action: "visit" });

  const bundle = await west.client.get(`${path}/bundle`);
  expect(bundle.plan.tours.map((tour: any) => tour.crewId)).toEqual(["west", "east"]);
  expect([bundle.step, nextStep(bundle)]).toMatchObject(Array(2).fill({ action: "visit", siteId: "w2" }));
});

test("a crew may start at a site that is not planned, and end at a place of its own", async () => {
  await openStreet(service, "ends", { home: { at: 500 }, a: { at: 400, demand: 1 } });
  const crews = [{ id: "van", start: "home", end: east(350) }];
  const plan = await service.plan({ depotId: "ends", goal: { kind: "collect", quota: 1 }, siteIds: ["a"], crews });
  expect(plan.forecast.expectedSeconds).toBeCloseTo(150);
});

test("opening hours count from the planned start, and a run that sets out late skips what has closed", async () => {
  const sites = {
    early: { at: 600, demand: 10, openingHours: { mon: [{ from: "07:00", to: "09:00" }] } },
    sunday: { at: 1, demand: 10, openingHours: { sun: [{ from: "07:00", to: "19:00" }] } },
    always: { at: -900, demand: 10 },
  };
  await openStreet(service, "hours", sites, { timeZone: "America/New_York" });
  const request = { depotId: "hours", goal: { kind: "collect", quota: 10 }, date: "2027-03-01", startTime: "08:30" };
  const plan = await service.plan(request);
  expect([plan.startsAt, stopsOf(plan)]).toEqual(["2027-03-01T13:30:00.000Z", ["early", "always"]]);
  const { sites: frozen } = await service.get(`/v1/plans/${plan.id}/problem`);
  expect(frozen.map((site: any) => site.open)).toEqual([undefined, [{ fromSeconds: 0, toSeconds: 1800 }], []]);

  const firstStopAt = async (time: string) =>
    (await driveRun(service, plan.id, { startedAt: `2027-03-01T${time}:00-05:00` })).step.siteId;
  expect([await firstStopAt("08:49"), await firstStopAt("08:51")]).toEqual(["early", "always"]);
});

test("a shift goes by the reports' clock, and a replan has only what is left of it", async () => {
  await openStreet(service, "shift", { a: { at: 100, demand: 10 }, b: { at: 200, demand: 10 } });
  const request = {
    depotId: "shift",
    goal: { kind: "collect", quota: 20 },
    crews: [{ id: "van", shiftSeconds: 3600 }],
  };
  const run = await driveRun(service, (await service.plan(request)).id, { startedAt: "2027-03-01T08:00:00Z" });
  await run.say("visited", "a", 10, { at: "2027-03-01T08:20:00Z" });
  const { id } = await service.post(`${run.path}/replan`);
  await service.idle();
  expect((await service.get(`/v1/plans/${id}/problem`)).crews).toMatchObject([
    { shiftSeconds: 2400, start: { id: "a" } },
  ]);

  expect(await run.say("visited", "a", 1, { at: "2027-03-01T08:56:00Z" })).toMatchObject({ reason: "shiftOver" });
});
