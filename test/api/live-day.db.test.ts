import { afterAll, beforeAll, expect, test } from "vitest";
import { shownRunSchema } from "../../src/operations/runs/shown-run.js";
import { runOnStreet } from "../support/replanning.js";
import { driveRun, openStreet, stopsOf } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService({ workers: false })));
afterAll(() => service.close());

const START = { startedAt: "2027-03-01T08:00:00Z" };

/** s1, s2… at 100 s, 200 s…, named Site 1, Site 2… */
const street = (count: number, site: object) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [`s${at + 1}`, { at: 100 * (at + 1), name: `Site ${at + 1}`, ...site }]),
  );
const collecting = (quota: number) => ({ goal: { kind: "collect", quota } });

test("a replan leaves each crew its own clock, whatever job another has in hand", async () => {
  const crews = ["busy", "idle"].map((id) => ({ id, quota: 1, shiftSeconds: 18_000 }));
  const run = await runOnStreet(service, "clocks", street(4, { serviceSeconds: 14_400 }), {
    goal: { kind: "complete", quota: 2 },
    crews,
  });
  const { siteId } = run.step;
  expect(await run.say("visited", siteId, 14_400)).toMatchObject({ action: "serve" });
  const { problem, forecast } = await run.replan();

  const clock = 100 * Number(siteId[1]) + 14_400;
  expect(problem.crews[0]).toMatchObject({
    startSeconds: expect.closeTo(clock),
    shiftSeconds: expect.closeTo(18_000 - clock),
  });
  expect(problem.crews[1]).toEqual({ id: "idle", quota: 1, shiftSeconds: 18_000 });
  expect(forecast.chanceOfQuota).toBe(1);
});

test("a replan plans for the day that the reports have shown", async () => {
  const dayLevel = { values: [0.5, 2], probabilities: [0.5, 0.5] };
  const run = await runOnStreet(service, "level", street(8, { demand: 10 }), { ...collecting(30), dayLevel });
  for (const siteId of ["s1", "s2"]) await run.say("visited", siteId, 5);
  // 20 are left, and each site holds 5: on from s2 to s6, and home.
  expect((await run.replan()).forecast.expectedSeconds).toBeCloseTo(400 + 600, 0);
});

test("after a replan, an undo sends the crew to the same stop again", async () => {
  const run = await runOnStreet(service, "undo", street(4, { demand: 10 }), collecting(30));
  await run.say("visited", run.step.siteId, 1, { id: "slip" });
  await run.replan();
  expect(await run.say("retracted", run.step.siteId, undefined, { replaces: "slip" })).toMatchObject({
    siteId: run.step.siteId,
  });
});

test("jobs that were done and sites that were deleted are dropped at the start, and later only by a replan", async () => {
  const first = await runOnStreet(service, "repairs", street(5, { serviceSeconds: 60 }), {
    goal: { kind: "complete", quota: 5 },
  });
  await first.say("served", "s1");
  await service.delete("/v1/depots/repairs/sites/s2");
  const second = await driveRun(service, first.plan.id);
  expect((await service.get(second.path)).warnings.sort()).toEqual([
    "Dropped 1 stop, deleted since the plan was made: Site 2.",
    "Dropped 1 stop, done since the plan was made: Site 1.",
  ]);
  expect(["s3", "s4", "s5"]).toContain(second.step.siteId);

  await second.say("served", "s3");
  const stopsAhead = async () => (await service.get(`${first.path}/route`)).match(/Site \d/g).sort();
  expect(await stopsAhead()).toEqual(["Site 2", "Site 3", "Site 4", "Site 5"]);
  expect(stopsOf(await first.replan()).sort()).toEqual(["s4", "s5"]);
  expect(await stopsAhead()).toEqual(["Site 4", "Site 5"]);
  expect((await service.get(first.path)).warnings).toContain("Dropped 1 stop, done since the plan was made: Site 3.");
});

test("a past day is driven with the jobs that were done only after it", async () => {
  const request = { goal: { kind: "complete", quota: 1 } };
  const later = await runOnStreet(service, "past", street(2, { serviceSeconds: 60 }), request, START);
  await later.say("served", "s1", 60, { at: "2027-03-01T08:10:00Z" });
  const earlier = await driveRun(service, later.plan.id, { startedAt: "2027-02-28T08:00:00Z" });
  expect([(await service.get(earlier.path)).warnings, earlier.step.siteId]).toEqual([[], "s1"]);
});

test("a site that is asked for is visited, even an unknown one after the quota, or the run says why not", async () => {
  const run = await runOnStreet(service, "asked", street(2, { demand: 10 }), collecting(10), START);
  await run.say("visited", "s1", 10);
  await openStreet(service, "asked", {
    far: { at: 5000, name: "Far" },
    crane: { at: 10, demand: 1, skills: ["crane"] },
    shut: { at: 10, demand: 1, openingHours: { sun: [{ from: "08:00", to: "09:00" }] } },
    spare: { at: 9000, demand: 1 },
  });
  await run.replan({ visitSiteIds: ["far", "crane", "shut"], addSiteIds: ["spare"] });
  expect(await run.driveOn("1", 0)).toEqual(["far"]);

  const { askedSites, replans } = await service.get(run.path);
  expect(askedSites).toMatchObject([
    { siteId: "spare", status: "left", why: expect.any(String) },
    { siteId: "far", name: "Far", status: "reported" },
    { siteId: "crane", status: "left", why: "No crew has all that it needs: crane." },
    { siteId: "shut", status: "left", why: "It is closed for the rest of the day." },
  ]);
  expect(replans).toMatchObject([{ status: "ready", addSiteIds: ["spare"], visitSiteIds: ["far", "crane", "shut"] }]);
});

test("a run's sheet is for what is left of the quota, on the run's own clock", async () => {
  const run = await runOnStreet(service, "sheet", street(3, { demand: 1000 }), collecting(3000), START);
  await run.say("visited", "s3", 1234, { at: "2027-03-01T10:00:00Z" });
  await run.replan({ closeSiteIds: ["s1"] });
  const sheet = await service.get(`${run.path}/route?format=html`);
  expect(sheet).toMatch(/1,766[^]*Site 2[^]*10:0[12]/);
  expect(sheet).not.toContain("Site 1");
});

test("the chance of the quota and the time of return follow the reports", async () => {
  const demand = { values: [0, 10], probabilities: [0.5, 0.5] };
  const request = { ...collecting(20), returnToDepot: false };
  const run = await runOnStreet(service, "live", street(3, { demand, required: true }), request, START);
  const forecast = () => service.get(`${run.path}/forecast`);
  const near = (chance: number) => expect.closeTo(chance, 1);
  expect(await forecast()).toMatchObject({ chanceOfQuota: near(4 / 8), p50Seconds: expect.closeTo(300) });

  await run.say("visited", "s1", 0, { id: "first", at: "2027-03-01T09:00:00Z" });
  const late = { crewId: "1", p50Seconds: expect.closeTo(3600 + 200) };
  expect(await forecast()).toMatchObject({ chanceOfQuota: near(1 / 4), crews: [late] });
  await run.say("visited", "s1", 10, { replaces: "first" });
  expect(await forecast()).toMatchObject({ chanceOfQuota: near(3 / 4), expectedShortfall: expect.closeTo(2.5, 0) });
});

test("the job in hand is forecast by its estimate, and not by what such jobs usually take", async () => {
  const request = { goal: { kind: "complete", quota: 1 } };
  const run = await runOnStreet(service, "estimate", street(1, { serviceSeconds: 60 }), request);
  await run.say("visited", "s1", 5000);
  expect((await service.get(`${run.path}/forecast`)).p90Seconds).toBeCloseTo(100 + 5000 + 100);
});

test("a replan keeps the van's load, the break that was taken, and the way back for what was left", async () => {
  const breaks = [0, 90_000].map((fromSeconds) => ({ seconds: 60, fromSeconds, toSeconds: fromSeconds + 5000 }));
  const request = { ...collecting(40), crews: [{ id: "van", capacity: 15, breaks }] };
  const run = await runOnStreet(service, "van", street(4, { demand: 10, required: true }), request);
  await run.say("visited", "s4", 10);
  await run.say("break", "s4");
  const { problem } = await run.replan();
  expect(problem.crews).toMatchObject([{ load: 10, startSeconds: expect.closeTo(460), breaks: [breaks[1]] }]);

  expect(await run.say("visited", "s3", 5, { atLeast: true })).toMatchObject({ action: "unload", siteId: "van" });
  await run.say("unloaded", "van");
  expect((await run.replan()).problem.crews[0]).toMatchObject({ start: { id: "van" } });
  const { step, progress } = await run.send();
  expect([step.siteId, progress.crews[0]]).toMatchObject(["s3", { load: 0, room: 15, breaksTaken: 1 }]);

  await run.say("visited", "s3", 5);
  expect((await run.driveOn("van", 10)).sort()).toEqual(["s1", "s2"]);
  const shown = await service.get(run.path);
  expect(shownRunSchema.parse(shown)).toEqual(shown);
  expect(shown).toMatchObject({ finishReason: "quotaMet", crewDays: [{ stops: 4 }] });
  // At a metre a second, the day is its drive and its break.
  expect(shown.realSeconds - shown.crewDays[0].metres).toBeCloseTo(60);
});
