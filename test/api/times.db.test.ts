import { afterAll, beforeAll, expect, test } from "vitest";
import { seededRandom } from "../../src/model/random.js";
import { about, dateAt } from "../support/made-up-history.js";
import { openStreet, stopsOf } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService()));
afterAll(() => service.close());

/** Nine sites whose gaps grow from 100 s to 900 s, so that the drive can be told from the stop. */
const AT = Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8, 9].map((count) => [`s${count}`, 50 * count * (count + 1)]));
const SITES = Object.fromEntries(Object.entries(AT).map(([id, at]) => [id, { at, demand: 1 }]));
const GOAL = { kind: "collect", quota: 9 };
const REAL = { speedFactor: 0.7, stopSeconds: 240 };
const random = seededRandom(3);

/** Plans a day and drives it in the real world, where each drive and stop strays by up to a fifth. */
async function driveDay(day: number) {
  const plan = await service.plan({ depotId: "slow", date: dateAt(day), goal: GOAL });
  const run = await service.post(`/v1/plans/${plan.id}/runs`, { startedAt: plan.startsAt });
  const stray = () => 0.8 + 0.4 * random();
  let [place, seconds] = [0, 0];
  const driveTo = (next: number) => {
    seconds += (Math.abs(next - place) / REAL.speedFactor) * stray();
    place = next;
  };
  const reports = stopsOf(plan).map((siteId) => {
    driveTo(AT[siteId]);
    seconds += REAL.stopSeconds * stray();
    const at = new Date(Date.parse(plan.startsAt) + 1000 * seconds).toISOString();
    return { id: siteId, siteId, kind: "visited", value: 1, at };
  });
  await service.post(`/v1/runs/${run.id}/reports`, { reports });
  driveTo(0);
  return { forecast: plan.forecast.expectedSeconds, real: seconds };
}

test("where roads are 30% slower than stated, the forecasts come to within 10% of real", async () => {
  await openStreet(service, "slow", SITES);
  const weeks: number[] = [];
  for (const monday of [0, 7, 14]) {
    const days: Awaited<ReturnType<typeof driveDay>>[] = [];
    for (let day = monday; day < monday + 4; day++) days.push(await driveDay(day));
    weeks.push(days.reduce((sum, { forecast }) => sum + forecast, 0) / days.reduce((sum, { real }) => sum + real, 0));
  }
  // As stated the day takes 9,000 s, and really 9,000 / 0.7 + 9 × 240.
  expect(weeks).toEqual([about(0.6, 0.06), about(1, 0.1), about(1, 0.1)]);

  await service.idle();
  expect(await service.get("/v1/depots/slow/times")).toMatchObject({
    legs: 96,
    days: 12,
    enough: true,
    stopSeconds: about(240, 0.15),
    traffic: [{ from: "00:00", to: "24:00", speedFactor: about(0.7, 0.07) }],
  });
});

test("what is given by hand wins, and another stated speed starts afresh", async () => {
  async function problemWith(settings: object) {
    await openStreet(service, "slow", {}, settings);
    const { id } = await service.plan({ depotId: "slow", date: dateAt(21), goal: GOAL });
    const { traffic, sites } = await service.get(`/v1/plans/${id}/problem`);
    return { speeds: traffic?.slice(0, 2).map(({ speedFactor }) => speedFactor), stopSeconds: sites[0].stopSeconds };
  }
  expect(await problemWith({ stopSeconds: 60, traffic: [{ from: "08:00", to: "09:00", speedFactor: 2 }] })).toEqual({
    speeds: [2, about(0.7, 0.1)],
    stopSeconds: 60,
  });
  expect(await problemWith({ learnsTimes: false })).toEqual({ stopSeconds: 0 });
  expect(await problemWith({ travel: { kind: "straightLine", speedKmh: 2.5 } })).toEqual({ stopSeconds: 0 });
});
