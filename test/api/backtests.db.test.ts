import { afterAll, beforeAll, expect, test } from "vitest";
import { runBacktest } from "../../src/operations/backtests/run-backtest.js";
import { madeUpHistory } from "../support/made-up-history.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => {
  service = await startTestService({ workers: false });
});
afterAll(() => service.close());

const goal = { kind: "collect", quota: 14 };
const work = (id: string) => runBacktest(service.context, id, new AbortController().signal);

/** Four sites on a line, at 100, 200, −500 and 900 s. Each holds 7, and the fleet went to two of them each day. */
async function depotWithPast(id: string, days: number, settings = {}) {
  const places = [0, 100, 200, -500, 900];
  const seconds = places.map((from) => places.map((to) => Math.abs(from - to)));
  const travel = { kind: "matrix", seconds, places: [id, "0", "1", "2", "3"] };
  await service.put(`/v1/depots/${id}`, { lat: 50, lon: 8, travel, ...settings });
  for (const site of [0, 1, 2, 3]) await service.put(`/v1/depots/${id}/sites/${site}`, { lat: 50, lon: 8 });
  const { observations } = madeUpHistory(4, days, ({ site, day }) => (site >> 1 === day % 2 ? 7 : undefined));
  await service.post(`/v1/depots/${id}/observations`, { observations });
  return `/v1/depots/${id}/backtest`;
}

test("a backtest drives the depot's vans, and sets the fleet's own stops beside its plans", async () => {
  const route = await depotWithPast("vans", 12, { crews: [{ id: "van", capacity: 7, unloadSeconds: 60 }] });
  const started = await service.post(route, { goal, days: 2, againstFleet: true });
  expect(await service.get(route)).toEqual({ ...started, status: "replaying", progress: 0 });
  await work(started.id);
  const { status, report } = await service.get(route);
  // The van is full after each site, so it drives to each and back, and unloads in between.
  expect([status, report.seconds, report.meansPlanSeconds]).toEqual(["ready", 2 * 660, 2 * 660]);
  expect(report.fleet).toMatchObject({ days: 2, seconds: 660 + 2860, planSeconds: 2 * 660, verdict: "tooThin" });
});

test("a new backtest takes the place of one under way, and a deleted one is gone", async () => {
  const route = await depotWithPast("twice", 4);
  const [first, second] = [await service.post(route, { goal }), await service.post(route, { goal, days: 1 })];
  await work(first.id);
  expect(await service.get(route)).toMatchObject({ id: second.id, status: "replaying" });
  await service.delete(route);
  await work(second.id);
  expect(await service.get(route)).toBeNull();
});

test("a history with nothing to replay is refused at once, and a fault found later is kept", async () => {
  const route = await depotWithPast("thin", 3);
  const refused = await service.send("POST", route, { goal: { kind: "complete", quota: 1 } });
  expect([refused.status, refused.body.detail]).toEqual([422, expect.stringContaining("the history has none")]);
  await work((await service.post(route, { goal, tags: ["nowhere"] })).id);
  expect(await service.get(route)).toMatchObject({ status: "failed", error: "There are no sites to replay." });
});
