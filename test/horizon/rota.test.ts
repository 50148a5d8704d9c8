import fc from "fast-check";
import { expect, it } from "vitest";
import { gapIndex } from "../../src/horizon/needs/need.js";
import { scheduleOf } from "../../src/horizon/schedule.js";
import { Stock } from "../../src/horizon/stock.js";
import { dayOf } from "../../src/learning/calendar.js";
import { seededRandom } from "../../src/model/random.js";
import { about, dateAt } from "../support/made-up-history.js";
import { filling, situationOn, WORKDAYS } from "../support/situations.js";

const bin = fc.record({
  x: fc.integer({ min: -2000, max: 2000 }),
  y: fc.integer({ min: -2000, max: 2000 }),
  perDay: fc.integer({ min: 0, max: 40 }),
  visitEveryDays: fc.integer({ min: 3, max: 20 }),
});

it("keeps every contract that the working days allow, at the cost that its trips and gaps add up to", () => {
  const terms = { workingDays: WORKDAYS, overflowSecondsPerUnit: 50 };
  const property = fc.property(fc.array(bin, { minLength: 1, maxLength: 8 }), (bins) => {
    const sites = bins.map(({ perDay, ...site }) => ({ ...site, ...filling(perDay, 200, -3) }));
    const { rota, calendar } = scheduleOf(situationOn(0, { ...sites }, { terms }), "quick")!;
    const { days } = calendar;
    let cost = 0;
    for (const { stops } of rota.trips.flat()) {
      const places = [{ x: 0, y: 0 }, ...stops.map((site) => bins[site]), { x: 0, y: 0 }];
      places.slice(1).forEach((to, at) => (cost += Math.hypot(to.x - places[at].x, to.y - places[at].y)));
      cost += 300 * stops.length;
    }
    bins.forEach(({ visitEveryDays }, site) => {
      const visits = rota.trips.flatMap((trips, day) => (trips.some(({ stops }) => stops.includes(site)) ? [day] : []));
      [...visits, days.length].forEach((to, at) => {
        const from = visits[at - 1] ?? -1;
        cost += rota.needs[site].cost[gapIndex(days.length, from, to)];
        expect((days[to] ?? calendar.later[0]) - (days[from] ?? days[0] - 3)).toBeLessThanOrEqual(visitEveryDays);
      });
    });
    expect(rota.cost).toBeCloseTo(cost, 1);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

it("expects a site to lose what log-normal draws lose", () => {
  const fill = { ...filling(10, 100, 0).fill, variancePerDay: 90, daysSeen: Infinity };
  const [random, sigma] = [seededRandom(1), Math.sqrt(Math.log1p(810 / 90 ** 2))];
  const draws = Array.from({ length: 40_000 }, () => {
    const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
    return Math.max(0, 90 * Math.exp(sigma * normal - sigma ** 2 / 2) - 100);
  });
  const { lost, held, chanceFull } = new Stock(fill).on(dayOf(dateAt(9)));
  expect(lost).toEqual(about(draws.reduce((sum, draw) => sum + draw) / draws.length, 0.03));
  expect([held + lost, chanceFull]).toEqual([
    about(90, 1e-9),
    about(draws.filter(Boolean).length / draws.length, 0.03),
  ]);
});
