/** Schedules, webhooks and the real workers together. */
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { enqueue } from "../../src/queue/outbox.js";
import { startLoopbackServer } from "../support/loopback-server.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
let now = new Date();
beforeAll(async () => {
  service = await startTestService({ now: () => now, webhookAllow: ["127.0.0.1"] });
});
afterEach(async () => {
  await service.context.db.webhook.deleteMany();
  await service.context.db.depot.deleteMany();
});
afterAll(() => service.close());

const request = { depotId: "yard", goal: { kind: "collect", quota: 100 }, effort: "quick" };

/** A depot at noon on Monday 2027-01-04, with two sites that held 60 yesterday, and a webhook. */
async function startDepot() {
  now = new Date("2027-01-04T12:00Z");
  const { url, received } = await startLoopbackServer((_, response) => response.end());
  await service.post("/v1/webhooks", { url });
  await service.put("/v1/depots/yard", { lat: 10, lon: 20 });
  await service.put("/v1/depots/yard/sites/a", { lat: 10.01, lon: 20 });
  await service.put("/v1/depots/yard/sites/b", { lat: 10.02, lon: 20 });
  const observations = ["a", "b"].map((siteId) => ({ siteId, date: "2027-01-03", value: 60 }));
  await service.post("/v1/depots/yard/observations", { measure: "demand", observations });
  return {
    url,
    async tickAt(instant: string) {
      now = new Date(instant);
      await enqueue(service.context.db, { kind: "tick", subjectId: "clock" });
      await service.idle();
    },
    async startRun() {
      const plan = await service.post("/v1/plans", request);
      await service.idle();
      return service.post(`/v1/plans/${plan.id}/runs`);
    },
    events: (type: string) => received.map(({ body }) => JSON.parse(body)).filter((event) => event.type === type),
  };
}

test("a night closes the open run, learns from it, plans for its crews, and tells the webhook", async () => {
  const { tickAt, startRun, events } = await startDepot();
  const crews = [{ id: "van" }, { id: "bike", shiftSeconds: 7200 }];
  const schedule = await service.post("/v1/schedules", { request: { ...request, crews }, time: "22:00" });
  const run = await startRun();
  await service.post(`/v1/runs/${run.id}/reports`, { reports: [{ id: "1", siteId: "a", kind: "visited", value: 5 }] });
  await tickAt("2027-01-04T22:00Z");

  const { lastNight } = await service.get(`/v1/schedules/${schedule.id}`);
  expect(lastNight).toMatchObject({ date: "2027-01-05", status: "ready", closedRuns: 1 });
  const plan = await service.get(`/v1/plans/${lastNight.planId}`);
  expect(plan.tours.map(({ crewId }) => crewId)).toEqual(["van", "bike"]);
  const { sites } = await service.get(`/v1/plans/${plan.id}/problem`);
  expect(Math.min(...sites.find(({ id }) => id === "a").demand.values)).toBeLessThan(30);

  expect(events("run.finished")).toMatchObject([{ data: { runId: run.id, date: "2027-01-04", reason: "closed" } }]);
  const { expectedSeconds } = plan.forecast;
  expect(events("plan.ready")).toMatchObject([
    {},
    { data: { planId: plan.id, scheduleId: schedule.id, expectedSeconds } },
  ]);
});

test("run now, and a schedule that closes no runs, leave today's crews at work", async () => {
  const { tickAt, startRun, events } = await startDepot();
  const { id } = await service.post("/v1/schedules", { request, time: "22:00", paused: true });
  await service.post("/v1/schedules", { request, time: "22:00", closeRuns: false });
  const run = await startRun();
  const first = await service.post(`/v1/schedules/${id}/run`, { date: "2027-01-05" });
  await tickAt("2027-01-04T22:00Z");
  expect([(await service.get(`/v1/runs/${run.id}`)).finishedAt, events("plan.ready").length]).toEqual([undefined, 3]);

  expect((await service.post(`/v1/schedules/${id}/run`)).planId).toBe(first.planId);
  expect((await service.post(`/v1/schedules/${id}/run`, { replace: true })).planId).not.toBe(first.planId);
  await service.idle();
});

test("a schedule that plans in working hours ends no run that is under way, and ends it a day later", async () => {
  const { tickAt, startRun } = await startDepot();
  await service.post("/v1/schedules", { request, time: "17:00" });
  const { id } = await startRun();
  await tickAt("2027-01-04T17:00Z");
  expect(await service.get(`/v1/runs/${id}`)).toMatchObject({ status: "active" });
  await tickAt("2027-01-05T17:00Z");
  expect(await service.get(`/v1/runs/${id}`)).toMatchObject({ finishReason: "closed" });
});

test("a request that no longer fits its depot becomes a failed plan, told to the webhooks that asked for it", async () => {
  const { url, tickAt, events } = await startDepot();
  await service.put("/v1/depots/dock", { lat: 10, lon: 21 });
  for (const others of [{ events: ["plan.ready"] }, { depotId: "dock" }, { enabled: false }]) {
    await service.post("/v1/webhooks", { url, ...others });
  }
  const crews = [{ id: "van", start: "b" }];
  const { id } = await service.post("/v1/schedules", { request: { ...request, crews }, time: "22:00" });
  await service.delete("/v1/depots/yard/sites/b");
  await tickAt("2027-01-04T22:00Z");
  const reason = expect.stringMatching(/^crews\[0\]\.start: "b"/);
  expect((await service.get(`/v1/schedules/${id}`)).lastNight).toMatchObject({ status: "failed", failure: reason });
  expect(events("plan.failed")).toMatchObject([{ data: { scheduleId: id, reason } }]);
});
