import { afterAll, beforeAll, expect, test } from "vitest";
import { about, dateAt } from "../support/made-up-history.js";
import { WORKDAYS } from "../support/situations.js";
import { driveRun, east, openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
let today = 0;
beforeAll(async () => {
  service = await startTestService({ now: () => new Date(`${dateAt(today)}T06:00:00Z`) });
});
afterAll(() => service.close());

const observe = (depotId: string, ...observations: [siteId: string, day: number, value: number, more?: object][]) =>
  service.post(`/v1/depots/${depotId}/observations`, {
    observations: observations.map(([siteId, day, value, more]) => ({ siteId, date: dateAt(day), value, ...more })),
  });
const weekly = (siteId: string, value: number) => [-28, -21, -14, -7].map((day): any => [siteId, day, value]);

async function planFor(depotId: string, day: number, goal: object) {
  const plan = await service.plan({ depotId, date: dateAt(day), goal });
  const { sites } = await service.get(`/v1/plans/${plan.id}/problem`);
  return { ...plan, sites: Object.fromEntries(sites.map((site: any) => [site.id, site])) };
}
const expected = async (depotId: string, siteId: string, day: number) =>
  (await service.get(`/v1/depots/${depotId}/sites/${siteId}/distributions?date=${dateAt(day)}`)).demand;

test("a depot looks again from its first day, and stays as it is unless a request says otherwise", async () => {
  const save = async (settings: object) =>
    (await service.put("/v1/depots/looks", { ...east(0), ...settings })).looksAgain;
  expect([await save({}), await save({ looksAgain: false }), await save({})]).toEqual([true, false, false]);
});

test("a reading in percent tells how full a site is, and an emptying that is told twice counts once", async () => {
  today = 0;
  await openStreet(service, "sensed", { bin: { at: 100, capacity: 400 } }, { fillsUp: true });
  await observe("sensed", ...weekly("bin", 70));
  const run = await driveRun(service, (await planFor("sensed", 0, { kind: "collect", quota: 10 })).id);
  await run.say("visited", "bin", 70);
  await service.idle();
  await observe("sensed", ["bin", 0, 70]);
  expect((await expected("sensed", "bin", 7)).mean).toEqual(about(70, 0.02));

  await observe("sensed", ["bin", 2, 50, { reading: true, percent: true }]);
  expect(await expected("sensed", "bin", 2)).toMatchObject({ mean: 200, basis: { daysSinceEmptied: 2 } });
});

test("Tuesday's plan counts on Monday's until Monday has passed with nothing driven", async () => {
  today = 0;
  await openStreet(service, "ahead", { near: { at: 100 }, far: { at: -300 } }, { fillsUp: true });
  await observe("ahead", ...weekly("near", 70), ...weekly("far", 70));
  const firstStop = async (day: number) =>
    (await planFor("ahead", day, { kind: "collect", quota: 50 })).tours[0].stops[0].siteId;
  expect([await firstStop(0), await firstStop(1)]).toEqual(["near", "far"]);
  today = 1;
  expect(await firstStop(1)).toBe("near");
});

test("a job that was left keeps the length that its driver saw, and is listed, until it is done", async () => {
  today = 0;
  const estimates = { serviceSeconds: { expected: 600 } };
  await openStreet(service, "left", { boiler: { at: 100, estimates, dueBy: dateAt(0) } });
  const goal = { kind: "complete", quota: 1 };
  const run = await driveRun(service, (await planFor("left", 0, goal)).id);
  await run.say("visited", "boiler", 7200);
  await run.say("declined", "boiler");

  today = 1;
  const concerns = async () => (await service.get("/v1/depots/left/days-ahead")).concerns;
  expect(await concerns()).toMatchObject([
    { siteId: "boiler", kind: "overdue", reason: "1 day overdue", isPressing: true },
    { kind: "leftUndone", date: dateAt(0) },
  ]);
  const next = await planFor("left", 1, goal);
  expect(next.sites.boiler).toMatchObject({ serviceSeconds: 7200, mustBeDone: true, reason: "1 day overdue" });

  const again = await driveRun(service, next.id);
  await again.say("visited", "boiler", 7200);
  await again.say("served", "boiler", 7000);
  expect(await concerns()).toEqual([]);
});

test("a site that asks for one visit is required until it has had it", async () => {
  today = 0;
  await openStreet(service, "once", { a: { at: 10, demand: 5 }, b: { at: -900, demand: 1, visitOnceFrom: dateAt(0) } });
  const goal = { kind: "collect", quota: 5 };
  const monday = await planFor("once", 0, goal);
  expect(monday.sites.b).toMatchObject({ required: true, reason: "a visit was asked for" });
  await (await driveRun(service, monday.id)).say("visited", "b", 1);
  today = 1;
  expect((await planFor("once", 1, goal)).sites.b.required).toBeUndefined();
});

test("the days ahead show what falls due, what may overflow, and where another van is needed", async () => {
  today = 0;
  const banks = [1, 2, 3, 4].map((at) => [`bank${at}`, { at: 100 * at, visitEveryDays: 8, stopSeconds: 3000 }]);
  await openStreet(
    service,
    "busy",
    { ...Object.fromEntries(banks), bin: { at: 50, capacity: 95 } },
    { fillsUp: true, workingDays: WORKDAYS, crews: [{ id: "van", shiftSeconds: 4500 }] },
  );
  await observe("busy", ...banks.flatMap(([id]) => weekly(`${id}`, 70)), ...weekly("bin", 70));
  const { days, concerns } = await service.get("/v1/depots/busy/days-ahead");

  expect(days.map(({ isWorked }: any) => +isWorked).join("")).toBe("11111001111100");
  expect(days[1].due).toEqual(["bank1", "bank2", "bank3", "bank4"]);
  expect(days[3].mayOverflow).toEqual(["bin"]);
  // Monday and Tuesday have room for one bank each.
  expect(days[0].moreCrews + days[1].moreCrews).toBeGreaterThan(0);
  expect(concerns[0]).toMatchObject({ kind: "atRisk", date: dateAt(1), isPressing: true });
  expect(concerns.find(({ siteId }: any) => siteId === "bin").isPressing).toBe(false);
});
