import { afterAll, beforeAll, expect, test } from "vitest";
import { bundleSchema } from "../../src/operations/runs/shown-run.js";
import { nextStep } from "../../src/rules/next-step.js";
import { runOnStreet } from "../support/replanning.js";
import { openStreet, stopsOf } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

const START = { startedAt: "2027-03-01T08:00:00Z" };
const NOW = new Date("2027-03-01T09:00:00Z");

let service: TestService;
beforeAll(async () => void (service = await startTestService({ workers: false, now: () => NOW })));
afterAll(() => service.close());

/** s1, s2… at 100 s, 200 s… */
const street = (count: number, site: object) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`s${at + 1}`, { at: 100 * (at + 1), ...site }]));
const collecting = (quota: number, ...crews: object[]) => ({
  goal: { kind: "collect", quota },
  crews: crews.length > 0 ? crews : undefined,
});
const SWAP = { takeOutCrewIds: ["van"], bringInCrews: [{ id: "spare" }] };

test("the job that a crew had in hand when it was taken out goes to another", async () => {
  const request = { goal: { kind: "complete", quota: 2 }, crews: [{ id: "van" }] };
  const run = await runOnStreet(service, "job", street(2, { serviceSeconds: 60 }), request, START);
  expect(await run.say("visited", "s1", 60)).toMatchObject({ action: "serve", siteId: "s1" });
  await run.replan(SWAP);
  expect((await run.driveOn("spare", 60)).sort()).toEqual(["s1", "s2"]);
  expect(await service.get(run.path)).toMatchObject({ finishReason: "quotaMet", progress: { achieved: 2 } });
});

test("what a broken van left at a required site is fetched, and the two loads are one find", async () => {
  const sites = street(1, { demand: 25, required: true });
  const run = await runOnStreet(service, "rest", sites, collecting(25, { id: "van", capacity: 15 }), START);
  await run.say("visited", "s1", 14, { id: "first", atLeast: true });
  await run.replan(SWAP);
  await run.say("visited", "s1", 15, { replaces: "first", atLeast: true });

  const bundle = await service.get(`${run.path}/bundle?crewId=spare`);
  expect(nextStep(bundleSchema.parse(bundle))).toEqual({ action: "visit", siteId: "s1" });
  expect(await run.driveOn("spare", 10)).toEqual(["s1"]);
  expect(await service.get(run.path)).toMatchObject({ finishReason: "quotaMet", progress: { achieved: 25 } });
});

test("a site that was shut or emptied this morning is visited again when it is asked for, in its turn", async () => {
  const request = { ...collecting(40), returnToDepot: false };
  const run = await runOnStreet(service, "again", street(4, { demand: 10 }), request, START);
  await run.say("visited", "s4", 10);
  await run.say("unavailable", "s3");
  await run.say("break", "s3");
  await run.say("visited", "s1", 10);
  await run.replan({ visitSiteIds: ["s3", "s4"] });
  const statuses = async () => (await service.get(run.path)).askedSites.map(({ status }) => status);
  expect(await statuses()).toEqual(["ahead", "ahead"]);
  expect(await run.driveOn("1", 10)).toEqual(["s2", "s3", "s4"]);
  expect(await statuses()).toEqual(["reported", "reported"]);
  expect((await service.get(run.path)).progress.achieved).toBe(50);
});

test("a late report or a correction from a crew that is out changes what the others owe", async () => {
  const request = collecting(60, { id: "a", quota: 30 }, { id: "b", quota: 30 });
  const run = await runOnStreet(service, "late", street(8, { demand: 10 }), request, START);
  const owed = async () => (await service.get(run.path)).progress.crews.map(({ remaining }) => remaining);
  await run.say("visited", "s1", 10, { id: "first" });
  await run.replan({ takeOutCrewIds: ["a"] });
  expect(await owed()).toEqual([0, 50]);
  await run.say("visited", "s1", 1, { replaces: "first" });
  expect(await owed()).toEqual([0, 59]);
  await run.say("visited", "s2", 19);
  expect(await owed()).toEqual([0, 40]);
  await run.driveOn("b", 10);
  expect(await service.get(run.path)).toMatchObject({ finishReason: "quotaMet", progress: { achieved: 60 } });
});

test("a crew that was kept at home takes over from now, with what is left of its shift", async () => {
  const crews = ["a", "b"].map((id) => ({ id, shiftSeconds: 3600 + 450 }));
  const run = await runOnStreet(service, "home", street(4, { demand: 10 }), collecting(40, ...crews), START);
  const [out] = run.plan.tours.filter(({ stops }) => stops.length > 0).map(({ crewId }) => crewId);
  expect(stopsOf(await run.replan({ takeOutCrewIds: [out] })).sort()).toEqual(["s1", "s2"]);
  expect(await service.get(`${run.path}/forecast`)).toMatchObject({
    chanceOfQuota: 0,
    p50Seconds: expect.closeTo(3600 + 400),
  });
});

test("a crew that joins a shared quota gets a part of the work", async () => {
  const west = { w1: { at: -1000, demand: 10, stopSeconds: 3600 }, w2: { at: -1100, demand: 10, stopSeconds: 3600 } };
  const sites = { ...street(2, { demand: 10, stopSeconds: 3600 }), ...west };
  const run = await runOnStreet(service, "join", sites, collecting(40), START);
  const { tours } = await run.replan({ bringInCrews: [{ id: "new" }] });
  expect(tours.map(({ stops }) => stops.length)).toEqual([2, 2]);
});

test("a crew does not come back as another van, and a site that is off is not taken in", async () => {
  const run = await runOnStreet(service, "unfit", street(2, { demand: 10 }), collecting(20, { id: "van" }), START);
  await run.replan(SWAP);
  await openStreet(service, "unfit", { off: { at: 50, demand: 10, switchedOff: true } });
  const change = { bringInCrews: [{ id: "van", shiftSeconds: 900, capacity: 5 }], visitSiteIds: ["off"] };
  expect((await service.send("POST", `${run.path}/replan`, change)).body.errors).toMatchObject([
    { field: "bringInCrews[0].capacity" },
    { field: "visitSiteIds[0]", message: '"off" is switched off: switch it on first' },
  ]);
});

test("a late run's route is timed from where the van is, and begins with the way back for the rest", async () => {
  const request = { ...collecting(0, { id: "van", capacity: 15 }), returnToDepot: false };
  const run = await runOnStreet(service, "route", street(2, { demand: 5, required: true }), request, START);
  await run.say("visited", "s1", 15, { atLeast: true, at: "2027-03-01T11:00:00Z" });
  const { features } = await service.get(`${run.path}/route?format=geojson`);
  const stops = features.map(({ properties }) => properties).filter(({ arrivalSeconds }) => arrivalSeconds > 0);
  expect(stops).toMatchObject([
    { siteId: "s1", arrivalSeconds: expect.closeTo(3 * 3600 + 200) },
    { siteId: "s2", arrivalSeconds: expect.closeTo(3 * 3600 + 300) },
  ]);
});

test("a crew whose page has the first format's rules is not told of another van's unloading", async () => {
  const request = collecting(40, { id: "plain", quota: 10 }, { id: "van", quota: 30, capacity: 15 });
  const run = await runOnStreet(service, "formats", street(4, { demand: 10 }), request, START);
  const [plain, van] = run.drivers;
  await van.say("visited", van.step.siteId, 10);
  await van.say("unloaded", "formats");
  const kindsFor = async ({ client }, version: number) =>
    (await client.get(`${run.path}/bundle?formatVersion=${version}`)).reports.map(({ kind }) => kind);
  expect([await kindsFor(plain, 1), await kindsFor(van, 2)]).toEqual([["visited"], ["visited", "unloaded"]]);
});

test.each([undefined, 50])(
  "a run that starts early releases its first crew, with a capacity of %s",
  async (capacity) => {
    const request = { ...collecting(100, { id: "van", startTime: "16:00", capacity }), date: "2027-03-01" };
    const run = await runOnStreet(service, `early-${capacity}`, street(4, { demand: 30 }), request, START);
    expect((await service.get(`${run.path}/bundle`)).problem.crews[0].startSeconds).toBeUndefined();
  },
);
