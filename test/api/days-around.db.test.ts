import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { dateAt } from "../support/made-up-history.js";
import { WORKDAYS } from "../support/situations.js";
import { driveRun, east, openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
/** Day 0 is a Monday. */
let today = 0;
beforeAll(async () => {
  service = await startTestService({ now: () => new Date(`${dateAt(today)}T09:00:00Z`) });
});
beforeEach(() => void (today = 0));
afterAll(() => service.close());

const goal = { kind: "complete", quota: 0 };
const urgent = (at: number, more = {}) => ({ at, serviceSeconds: 1800, priority: "urgent", dueBy: dateAt(1), ...more });
const planOn = (depotId: string, day: number, asked: object = goal) =>
  service.plan({ depotId, date: dateAt(day), goal: asked });
async function sitesOf(planId: string) {
  const { sites } = await service.get(`/v1/plans/${planId}/problem`);
  return Object.fromEntries(sites.map((site: any) => [site.id, site]));
}
const poolOn = async (...day: Parameters<typeof planOn>) => Object.keys(await sitesOf((await planOn(...day)).id));

test("a schedule plans only the depot's working days, and nothing if it has none of them", async () => {
  today = 4;
  await openStreet(service, "weekly", { a: { at: 100, serviceSeconds: 60 } }, { workingDays: WORKDAYS });
  const nextOf = async (more: object) =>
    (await service.post("/v1/schedules", { request: { depotId: "weekly", goal }, time: "22:00", ...more })).nextDate;
  expect([await nextOf({}), await nextOf({ weekdays: ["sun"] })]).toEqual([dateAt(7), undefined]);
});

test("Monday's plan does not count on one for a day off that nobody has started", async () => {
  today = 4;
  await openStreet(service, "sunday", { a: urgent(100, { dueBy: dateAt(7) }) }, { workingDays: WORKDAYS });
  await planOn("sunday", 6);
  expect(await poolOn("sunday", 7)).toEqual(["a"]);
});

test("tomorrow's plan keeps a job that today's is unlikely to do, and one on its last chance unless nearly sure", async () => {
  await openStreet(service, "shut", {
    sure: urgent(100),
    seldom: urgent(110, { chanceUnavailable: 0.8, dueBy: dateAt(9) }),
    likely: urgent(120, { chanceUnavailable: 0.3, dueBy: dateAt(9) }),
    last: urgent(130, { chanceUnavailable: 0.3 }),
  });
  await planOn("shut", 0);
  expect(await poolOn("shut", 1)).toEqual(["last", "seldom"]);
});

test("tomorrow's plan keeps a required job that today's only looks at", async () => {
  const long = { at: 100, serviceSeconds: 7200, required: true };
  await openStreet(service, "looked", { long, short: { at: 200, serviceSeconds: 600 } });
  await planOn("looked", 0, { ...goal, quota: 1 });
  expect(await poolOn("looked", 1, { ...goal, quota: 1 })).toEqual(["long"]);
});

test("tomorrow's plan keeps what today's driver found shut, and what a replan took away", async () => {
  await openStreet(service, "open", { a: urgent(100), b: urgent(200), c: urgent(300) });
  const run = await driveRun(service, (await planOn("open", 0)).id);
  const first = (await run.ask()).siteId;
  await run.say("unavailable", first);
  await service.post(`${run.path}/replan`, { closeSiteIds: ["b"] });
  await service.idle();
  expect(await poolOn("open", 1)).toEqual([first, "b"].sort());
});

test("a contract does not rest on a visit that is likely to find the site shut", async () => {
  const bank = { at: 100, demand: 50, visitEveryDays: 2, required: true };
  await openStreet(service, "banks", { sure: bank, shut: { ...bank, chanceUnavailable: 0.5 } });
  const observations = ["sure", "shut"].map((siteId) => ({ siteId, date: dateAt(-1), value: 50 }));
  await service.post("/v1/depots/banks/observations", { observations });
  const collect = { kind: "collect", quota: 0 };
  await planOn("banks", 0, collect);
  const { sure, shut } = await sitesOf((await planOn("banks", 1, collect)).id);
  expect([sure.reason === "due today", shut.reason]).toEqual([false, "due today"]);
});

test("a job is not left undone while its driver is at it", async () => {
  await openStreet(service, "busy", { a: urgent(100), b: urgent(200) });
  const run = await driveRun(service, (await planOn("busy", 0)).id);
  const left = async () =>
    (await service.get("/v1/depots/busy/days-ahead")).concerns.filter(({ kind }: any) => kind === "leftUndone");
  const { siteId } = await run.ask();
  await run.say("visited", siteId, 1800);
  expect(await left()).toEqual([]);
  await run.say("declined", siteId);
  expect(await left()).toMatchObject([{ siteId }]);
});

test("a job is open on the dates before the one on which it was done", async () => {
  await openStreet(service, "past", { timed: urgent(100), untimed: urgent(200), other: { at: 9, serviceSeconds: 60 } });
  const run = await driveRun(service, (await planOn("past", -2)).id, { startedAt: `${dateAt(-2)}T08:00:00Z` });
  await run.say("served", "timed", 1800, { at: `${dateAt(-2)}T08:40:00Z` });
  await run.say("served", "untimed", 1800);
  expect([await poolOn("past", -3), await poolOn("past", -2)]).toEqual([["other", "timed", "untimed"], ["other"]]);
  const { days, concerns } = await service.get(`/v1/depots/past/days-ahead?date=${dateAt(-3)}`);
  expect(concerns.map(({ siteId }: any) => siteId)).toEqual(["timed", "untimed"]);
  expect(days[2].seconds).toBe(0);
});

test.each(["addSiteIds", "visitSiteIds"])(
  "a due job that joins by %s is priced, and done however long",
  async (how) => {
    await openStreet(service, how, { a: urgent(100), b: urgent(200) });
    const plan = await planOn(how, 0);
    const run = await driveRun(service, plan.id);
    await service.put(`/v1/depots/${how}/sites/new`, { ...east(-500), serviceSeconds: 3000, dueBy: dateAt(0) });
    await service.post(`${run.path}/replan`, { [how]: how === "addSiteIds" ? ["new"] : ["new", "b"] });
    await service.idle();

    const sites = await sitesOf((await run.ask()).planId);
    expect(sites.new).toMatchObject({ mustBeDone: true, reason: "due today" });
    expect(sites.new.skipSeconds).toBeGreaterThan(12 * 3600);
    expect(sites.b).toMatchObject({ mustBeDone: true, reason: "due tomorrow" });
    expect(sites.b.skipSeconds).toBeGreaterThanOrEqual((await sitesOf(plan.id)).b.skipSeconds);
    expect(await run.say("visited", "new", 20_000)).toMatchObject({ action: "serve", siteId: "new" });
  },
);
