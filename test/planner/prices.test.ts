import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/model/random.js";
import { plan } from "../../src/planner/plan.js";
import { everyDay } from "../support/checker/days.js";
import { driveVan } from "../support/checker/van-day.js";
import { ordersOf, subsetsOf, sumOf, upTo } from "../support/enumeration.js";

const SHORTFALL = 500;

function pricedProblem(seed: number, kind: "collect" | "complete", count: number): any {
  const random = seededRandom(seed);
  const whole = (from, to) => from + Math.floor((to - from + 1) * random());
  const sites = upTo(count).map((index) => ({
    id: `s${index}`,
    x: whole(-30, 30),
    y: whole(-30, 30),
    stopSeconds: whole(0, 6),
    ...(kind === "collect"
      ? { demand: { samples: [whole(0, 2), whole(3, 6)] } }
      : { serviceSeconds: { samples: [whole(1, 20), whole(21, 90)] }, mustBeDone: random() < 0.3 }),
    ...(random() < 0.8 && { skipSeconds: whole(5, 70) }),
    required: random() < 0.1,
  }));
  return {
    goal: { kind, quota: (seed % 3) * (kind === "collect" ? 3 : 1) },
    depot: { x: 0, y: 0 },
    travel: { kind: "plane" },
    sites,
    crews: [{ id: "van", callOutSeconds: seed % 2 ? 0 : whole(0, 40) }],
    shortfallSecondsPerUnit: SHORTFALL,
  };
}

/** The best of all orders. Until the quota is met the crew makes every stop, and after it any that it likes. */
function leastObjective({ goal, sites, depot, crews: [{ callOutSeconds }] }: any): number {
  const leg = (from, to) => Math.hypot(from.x - to.x, from.y - to.y);
  const meanOver = ({ samples }, of) => sumOf(samples, of) / samples.length;
  const priceOf = (site) =>
    (site.skipSeconds ?? 0) + (site.mustBeDone ? meanOver(site.serviceSeconds, (job) => job) : 0);
  const toGo = (order, at, left) => {
    if (order.length === 0) return leg(at, depot) + SHORTFALL * left;
    const [site, ...rest] = order;
    const found = site.demand
      ? meanOver(site.demand, (amount) => toGo(rest, site, Math.max(0, left - amount)))
      : meanOver(site.serviceSeconds, (job) =>
          Math.min(
            job + toGo(rest, site, Math.max(0, left - 1)),
            (site.skipSeconds ?? 0) + (site.mustBeDone ? job : 0) + toGo(rest, site, left),
          ),
        );
    const visited = (at === depot ? callOutSeconds : 0) + leg(at, site) + site.stopSeconds + found;
    return left > 0 || site.required ? visited : Math.min(visited, priceOf(site) + toGo(rest, at, 0));
  };
  const allowed = subsetsOf<any>(sites).filter((some) => sites.every((site) => !site.required || some.includes(site)));
  const unlisted = (some) =>
    sumOf(
      sites.filter((site) => !some.includes(site)),
      priceOf,
    );
  return Math.min(
    ...allowed.flatMap((some) => ordersOf(some).map((order) => unlisted(some) + toGo(order, depot, goal.quota))),
  );
}

function driven(problem, made) {
  const days = everyDay(problem).map(({ chance, finds }) => ({ chance, ...driveVan(problem, made, finds) }));
  const [seconds, price, shortfall] = ["seconds", "price", "shortfall"].map((name) =>
    sumOf(days, (day) => day.chance * day[name]),
  );
  return {
    seconds,
    price,
    objective: seconds + price + SHORTFALL * shortfall,
    faults: days.flatMap(({ faults }) => faults),
  };
}

function expectForecast({ forecast }, { seconds, price }) {
  const tolerance = forecast.method === "exact" ? 1e-6 : 0.01 * (seconds + price);
  expect(Math.abs(forecast.expectedSeconds - seconds)).toBeLessThanOrEqual(tolerance);
  expect(Math.abs(forecast.expectedPriceSeconds - price)).toBeLessThanOrEqual(tolerance);
}

describe.each(["collect", "complete"] as const)("prices with the %s goal", (kind) => {
  test.each(upTo(12))("tiny problem %i gets the best of all orders, and drives as forecast", (seed) => {
    const problem = pricedProblem(seed, kind, 5);
    const made = JSON.parse(JSON.stringify(plan(problem, { effort: "quick" })));
    const day = driven(problem, made);
    expect(day.objective).toBeCloseTo(leastObjective(problem), 3);
    expectForecast(made, day);
  });

  test.each(upTo(4))("problem %i keeps to its shift and its break in traffic, and drives as forecast", (seed) => {
    const problem = { ...pricedProblem(20 + seed, kind, 7), traffic: [{ fromSeconds: 60, speedFactor: 0.6 }] };
    Object.assign(problem.crews[0], { shiftSeconds: 260, breaks: [{ fromSeconds: 50, toSeconds: 150, seconds: 20 }] });
    if (kind === "complete" && seed === 3) problem.goal.selection = "deferred";
    const made = plan(problem, { effort: "quick" });
    const day = driven(problem, made);
    expect(day.faults).toEqual([]);
    expectForecast(made, day);
  });
});

describe("on a line", () => {
  const line = (goal, sites, more = {}): any => ({
    goal,
    depot: { x: 0, y: 0 },
    travel: { kind: "plane" },
    sites: sites.map((site, index) => ({ id: `s${index}`, y: 0, demand: 1, serviceSeconds: 1, ...site })),
    ...more,
  });
  const noQuota = { kind: "collect", quota: 0 };
  const idsOf = ({ tours }) => tours.map(({ stops }) => stops.map(({ siteId }) => siteId).sort());

  test("a far district is visited where its sites pay together, though none does alone", () => {
    const district = (skipSeconds) => upTo(30).map((index) => ({ x: 1000 + index, skipSeconds }));
    expect(plan(line(noQuota, district(80))).forecast).toMatchObject({
      expectedSeconds: 2058,
      expectedPriceSeconds: 0,
    });
    expect(plan(line(noQuota, district(60))).forecast).toMatchObject({
      expectedSeconds: 0,
      expectedPriceSeconds: 1800,
    });
  });

  test("a day with nothing to do is an empty plan", () => {
    expect(plan(line(noQuota, [{ x: 1 }]))).toMatchObject({ tours: [{ stops: [] }], warnings: [] });
  });

  test("a job that must be done is not turned down for its length", () => {
    const problem = line({ kind: "complete", quota: 1 }, [
      { x: 1, serviceSeconds: 900, mustBeDone: true, reason: "due on Friday" },
      { x: 2 },
    ]);
    const made = plan(problem);
    expect(driveVan(problem, made, everyDay(problem)[0].finds).steps).toEqual(["visit s0", "serve s0"]);
    expect(made.tours[0].stops[0].reason).toBe("due on Friday");
  });

  test("a second van goes out only if it saves more than its call-out", () => {
    const sites = [{ x: 10 }, { x: 100 }].map((site) => ({ ...site, required: true }));
    const crews = (callOutSeconds) => [
      { id: "near" },
      { id: "far", start: { x: 99, y: 0 }, end: { x: 99, y: 0 }, callOutSeconds },
    ];
    // With both vans the day takes 20 + 2 s. The near one alone takes 200 s, and the far one alone 180 s.
    expect(idsOf(plan(line(noQuota, sites, { crews: crews(170) })))).toEqual([["s0"], ["s1"]]);
    expect(idsOf(plan(line(noQuota, sites, { crews: crews(190) })))).toEqual([["s0", "s1"], []]);
  });

  test("even days share out what one crew would do alone", () => {
    const sites = upTo(24).map((index) => ({ x: 10 + (index % 4), y: index / 4, stopSeconds: 100, required: true }));
    const daysOf = (evenDays) =>
      plan(line(noQuota, sites, { evenDays, crews: [{ id: "a" }, { id: "b" }, { id: "c" }] }), {
        effort: "quick",
      }).tours.map(({ stops }) => stops.length);
    expect([daysOf(false).sort(), daysOf(true)]).toEqual([
      [0, 0, 24],
      [8, 8, 8],
    ]);
  });
});
