import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { runDueNights } from "../../src/operations/schedules/run-due-nights.js";
import { startTestService, type TestService } from "../support/test-service.js";
import { startTestWorkers } from "../support/test-workers.js";

let service: TestService;
let now = new Date();
beforeAll(async () => {
  service = await startTestService({ now: () => now, workers: false });
});
afterEach(async () => {
  await service.context.db.depot.deleteMany();
  await service.context.db.outboxJob.deleteMany();
});
afterAll(() => service.close());

const request = { depotId: "yard", goal: { kind: "collect", quota: 10 } };

/** 2027-01-04 is a Monday. */
async function scheduleMadeAt(instant: string, fields = {}, timeZone = "UTC") {
  now = new Date(instant);
  await service.put("/v1/depots/yard", { lat: 10, lon: 20, timeZone });
  const { id } = await service.post("/v1/schedules", { request, time: "22:00", ...fields });
  const path = `/v1/schedules/${id}`;
  const history = async () => (await service.get(`${path}/nights`)).items.map(({ date, status }) => [date, status]);
  return { path, history, change: async (change) => (await service.send("PATCH", path, change)).body };
}

function tickAt(instant: string | number) {
  now = new Date(instant);
  return runDueNights(service.context);
}

const plannedDates = async () => (await service.get("/v1/plans")).items.map(({ date }) => date).reverse();

test("a night falls due at its time on the depot's clock, and plans the next day", async () => {
  const { path } = await scheduleMadeAt("2027-01-04T12:00Z", {}, "Europe/Paris");
  expect(await service.get(path)).toMatchObject({ nextAt: "2027-01-04T21:00:00.000Z", nextDate: "2027-01-05" });
  await tickAt("2027-01-04T20:59:59Z");
  expect(await plannedDates()).toEqual([]);
  await tickAt("2027-01-04T21:00Z");
  const { nextDate, lastNight } = await service.get(path);
  expect([nextDate, lastNight.date, lastNight.dueAt]).toEqual(["2027-01-06", "2027-01-05", "2027-01-04T21:00:00.000Z"]);
  expect((await service.get(`/v1/plans/${lastNight.planId}`)).startsAt).toBe("2027-01-05T07:00:00.000Z");
});

test("many workers that tick at once make one plan", async () => {
  await scheduleMadeAt("2027-01-04T12:00Z");
  await Promise.all(Array.from({ length: 8 }, () => tickAt("2027-01-04T22:00Z")));
  expect(await plannedDates()).toEqual(["2027-01-05"]);
});

test.each([
  ["America/Santiago", "00:00", ["2027-09-04", "2027-09-05", "2027-09-06"]],
  ["America/New_York", "01:30", ["2027-11-06", "2027-11-07", "2027-11-08"]],
])("across the clock change in %s, ticks every half hour plan each date once", async (timeZone, time, dates) => {
  const { path } = await scheduleMadeAt(`${dates[0]}T00:00Z`, { time }, timeZone);
  for (let halfHours = 0; halfHours < 120; halfHours++) await tickAt(Date.parse(dates[0]) + halfHours * 1_800_000);
  expect(await plannedDates()).toEqual(dates);
  const { items, nextCursor } = await service.get(`${path}/nights?limit=2`);
  const rest = await service.get(`${path}/nights?cursor=${nextCursor}`);
  expect([...items, ...rest.items].map(({ date }) => date)).toEqual(dates.toReversed());
});

test("after an outage the latest night is made up once, and the others show as missed", async () => {
  const { history } = await scheduleMadeAt("2027-01-04T12:00Z");
  await tickAt("2027-01-07T06:00Z");
  await tickAt("2027-01-07T06:01Z");
  expect(await plannedDates()).toEqual(["2027-01-07"]);
  expect((await history()).map(([, status]) => status)).toEqual(["queued", "missed", "missed"]);
});

test("a day that is over gets no plan", async () => {
  const { history } = await scheduleMadeAt("2027-01-04T12:00Z", { weekdays: ["fri"] });
  await tickAt("2027-01-09T06:00Z");
  expect([await history(), await plannedDates()]).toEqual([[["2027-01-08", "missed"]], []]);
});

test("a paused schedule plans nothing, and owes nothing when it is resumed", async () => {
  const { history, change } = await scheduleMadeAt("2027-01-04T12:00Z");
  expect(await change({ paused: true })).not.toHaveProperty("nextAt");
  await tickAt("2027-01-04T23:00Z");
  expect((await change({ paused: false })).nextDate).toBe("2027-01-06");
  await tickAt("2027-01-04T23:01Z");
  expect(await history()).toEqual([]);
});

test("a new name keeps a night that is owed, and a later time does not plan its date twice", async () => {
  const { path, change } = await scheduleMadeAt("2027-01-04T12:00Z");
  now = new Date("2027-01-04T22:10Z");
  await change({ ...(await service.get(path)), name: "Bins" });
  await tickAt("2027-01-04T22:11Z");
  expect(await change({ time: "23:00" })).toMatchObject({ name: "Bins", nextDate: "2027-01-06" });
  await tickAt("2027-01-04T23:00Z");
  expect(await plannedDates()).toEqual(["2027-01-05"]);
});

test("a dispatcher's long plan goes ahead of a nightly plan that was queued before it", async () => {
  const { path } = await scheduleMadeAt("2027-01-04T12:00Z");
  await tickAt("2027-01-04T22:00Z");
  const asked = await service.post("/v1/plans", { ...request, timeLimitSeconds: 60 });
  const taken: string[] = [];
  const workers = await startTestWorkers(service.context.databaseUrl, {
    plan: { run: async ({ subjectId }) => void taken.push(subjectId) },
  });
  await workers.idle();
  await workers.close();
  expect(taken).toEqual([asked.id, (await service.get(path)).lastNight.planId]);
});

test("run now plans today once, also after a second click, and again after a cancel", async () => {
  const { path, history } = await scheduleMadeAt("2027-01-04T07:00Z", { paused: true });
  const [first, second] = await Promise.all([service.post(`${path}/run`), service.post(`${path}/run`)]);
  expect([first.date, second.planId]).toEqual(["2027-01-04", first.planId]);
  await service.post(`/v1/plans/${first.planId}/cancel`);
  expect((await service.post(`${path}/run`)).planId).not.toBe(first.planId);
  expect(await history()).toEqual([["2027-01-04", "queued"]]);
});

test("run now after the night's time plans tomorrow, and the tick then adds no plan", async () => {
  const { path } = await scheduleMadeAt("2027-01-04T12:00Z");
  now = new Date("2027-01-04T22:00:10Z");
  await service.post(`${path}/run`);
  await tickAt("2027-01-04T22:00:20Z");
  expect(await plannedDates()).toEqual(["2027-01-05"]);
});

test.each(["2027-01-03", "2027-01-12"])("run now refuses %s, which is past or more than a week ahead", async (date) => {
  const { path } = await scheduleMadeAt("2027-01-04T12:00Z");
  const { body } = await service.send("POST", `${path}/run`, { date });
  expect(body.detail).toBe("date: must be from today, 2027-01-04, to 2027-01-11");
});

test.each([
  [{ time: "9pm" }, "time: must be a time such as"],
  [{ weekdays: [] }, "weekdays: "],
  [{ request: { ...request, date: "2027-01-05" } }, "request.date: is not a known field"],
  [{ request: { ...request, siteIds: ["x"] } }, 'request.siteIds[0]: depot "yard" has no site "x"'],
  [{ request: { ...request, depotId: "dock" } }, "request.depotId: "],
])("%j is refused with its field, in a new schedule and in a change", async (fields, detail) => {
  const { change } = await scheduleMadeAt("2027-01-04T12:00Z");
  const created = await service.send("POST", "/v1/schedules", { request, time: "22:00", ...fields });
  for (const problem of [created.body, await change(fields)]) {
    expect(problem).toMatchObject({ status: 422, detail: expect.stringContaining(detail) });
  }
});
