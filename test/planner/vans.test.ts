import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/model/random.js";
import { plan } from "../../src/planner/plan.js";
import { everyDay, randomDay } from "../support/checker/days.js";
import { driveVan, Van } from "../support/checker/van-day.js";
import { ordersOf, sumOf, upTo } from "../support/enumeration.js";

const quick = { effort: "quick" } as const;

function vanProblem(seed: number, count: number, { isRequired = true, hasClock = false } = {}): any {
  const random = seededRandom(seed);
  const whole = (from, to) => from + Math.floor((to - from + 1) * random());
  const sites = upTo(count).map((index) => ({
    id: `s${index}`,
    x: whole(-40, 40),
    y: whole(-40, 40),
    stopSeconds: whole(0, 8),
    demand: { samples: [whole(1, 2), whole(3, 4)] },
    required: isRequired,
  }));
  const from = whole(40, 120);
  const clock = hasClock && { breaks: [{ fromSeconds: from, toSeconds: from + whole(60, 120), seconds: 30 }] };
  return {
    goal: { kind: "collect", quota: isRequired ? 0 : 2 * count - 1 },
    depot: { x: 0, y: 0 },
    travel: { kind: "plane" },
    sites,
    crews: [{ id: "van", capacity: whole(4, 5), unloadSeconds: whole(0, 20), ...clock }],
    ...(hasClock && {
      traffic: [
        { fromSeconds: whole(0, 100), speedFactor: 0.5 },
        { fromSeconds: whole(120, 250), speedFactor: 1.2 },
      ],
    }),
  };
}

/** A day under given thresholds. The break comes before whatever would end after its window. */
function playByHand(problem, order, thresholds, returns, finds) {
  const van = new Van(problem);
  const go = (place, seconds) => {
    if (van.endAt(place, seconds) > van.breaks[0]?.toSeconds) van.rest();
    van.go(place, seconds);
  };
  const unload = () => {
    go(problem.depot, van.crew.unloadSeconds);
    van.load = 0;
  };
  const isWanted = (site) => site.required || van.taken < problem.goal.quota;
  for (const [index, site] of order.entries()) {
    if (!isWanted(site)) continue;
    if (van.room < thresholds[index]) unload();
    for (let rest = finds.get(site.id); ; unload()) {
      go(site, site.stopSeconds);
      const value = Math.min(rest, van.room);
      [van.load, van.taken, rest] = [van.load + value, van.taken + value, rest - value];
      if (rest === 0 || !returns || !isWanted(site)) break;
    }
  }
  go(problem.depot, 0);
  return van.clock + 1e6 * Math.max(0, problem.goal.quota - van.taken);
}

/** Over every threshold from 1 to the capacity, at each stop but the first. */
function bestForOrder(problem, order) {
  const days = everyDay(problem);
  const [{ capacity }] = problem.crews;
  const choices = upTo(capacity ** (order.length - 1)).map((code) => [
    0,
    ...upTo(order.length - 1).map((at) => 1 + (Math.floor(code / capacity ** at) % capacity)),
  ]);
  const costs = (order[0].required ? [true] : [true, false]).flatMap((returns) =>
    choices.map((thresholds) =>
      sumOf(days, ({ chance, finds }) => chance * playByHand(problem, order, thresholds, returns, finds)),
    ),
  );
  return Math.min(...costs);
}

function driven(problem, made) {
  const days = everyDay(problem).map(({ chance, finds }) => ({ chance, ...driveVan(problem, made, finds) }));
  const [seconds, unloadings, shortfall] = ["seconds", "unloadings", "shortfall"].map((name) =>
    sumOf(days, (day) => day.chance * day[name]),
  );
  return { seconds, unloadings, cost: seconds + 1e6 * shortfall };
}

test.each(upTo(6))("with every stop required and no clock, the thresholds are the best for the order (%i)", (seed) => {
  const problem = vanProblem(seed, 5);
  const order = problem.sites;
  problem.crews[0].stops = order.map(({ id }) => id);
  expect(driven(problem, plan(problem)).seconds).toBeCloseTo(bestForOrder(problem, order), 6);
});

describe.each([
  { name: "required sites", isRequired: true },
  { name: "a quota of more than a load", isRequired: false },
])("a van with a break in traffic, and $name", ({ isRequired }) => {
  test.each(upTo(6))(
    "tiny problem %i is within a percent of every order and threshold, and drives as forecast",
    (seed) => {
      const problem = vanProblem(seed, 4, { isRequired, hasClock: true });
      const made = JSON.parse(JSON.stringify(plan(problem, quick)));
      const { seconds, unloadings, cost } = driven(problem, made);
      const best = Math.min(...ordersOf(problem.sites).map((order) => bestForOrder(problem, order)));
      expect(cost - best).toBeLessThan(0.01 * seconds);
      expect(made.forecast.expectedSeconds / seconds).toBeCloseTo(1, 2);
      expect(made.forecast.expectedUnloadings).toBeCloseTo(unloadings, 1);
    },
  );
});

test.each(upTo(10))("on no day does problem %i overfill a van, overrun a shift or miss a break", (seed) => {
  const problem = vanProblem(100 + seed, 14, { isRequired: false, hasClock: true });
  const tips = [
    { id: "north", x: 0, y: 30, open: [{ fromSeconds: 100, toSeconds: 400 }] },
    { id: "south", x: 10, y: -30 },
  ];
  Object.assign(
    problem.crews[0],
    { shiftSeconds: 350 + 50 * seed, startSeconds: 10 * (seed % 3) },
    seed % 2 === 0 && { unloadAt: tips },
  );
  problem.crews[0].breaks.push({ fromSeconds: 300, toSeconds: 420, seconds: 15 });
  problem.sites[0].required = true;
  problem.sites[1].open = [{ fromSeconds: 150, toSeconds: 300 }];
  problem.sites[2].demand = { samples: [1, 11] };
  const made = plan(problem, quick);
  const random = seededRandom(seed);
  const days = upTo(30).map(() => driveVan(problem, made, randomDay(problem, random)));
  expect(days.flatMap(({ faults }) => faults)).toEqual([]);
  expect(days.filter(({ left }) => left.includes("s0"))).toEqual([]);
  expect(Math.min(...days.map(({ unloadings }) => unloadings))).toBeGreaterThan(0);
  expect(made.tours[0].breaks!.length).toBeGreaterThan(0);
});

describe("on a line", () => {
  const line = (crew, quota, ...sites): any => ({
    goal: { kind: "collect", quota },
    depot: { x: 0, y: 0 },
    travel: { kind: "plane" },
    sites: sites.map(([x, demand, more], index) => ({ id: "abc"[index], x, y: 0, demand, ...more })),
    crews: [{ id: "van", ...crew }],
  });
  const day = (problem) => driveVan(problem, plan(problem), everyDay(problem)[0].finds);

  test("a required site of two and a half loads takes three visits, each with its stop", () => {
    const problem = line({ capacity: 10, unloadSeconds: 7 }, 0, [5, 25, { required: true, stopSeconds: 2 }]);
    const steps = ["visit a", "unload depot", "visit a", "unload depot", "visit a"];
    expect(day(problem)).toMatchObject({ steps, seconds: 3 * (10 + 2) + 2 * 7 });
    expect(plan(problem)).toMatchObject({ formatVersion: 2, forecast: { expectedSeconds: 50, expectedUnloadings: 2 } });
  });

  test("a van goes back for the rest where that is nearer than the next site", () => {
    expect(day(line({ capacity: 10 }, 15, [1, 15], [50, 15])).steps).toEqual(["visit a", "unload depot", "visit a"]);
  });

  test("a van with nowhere to unload ends its day when it is full", () => {
    const problem = line({ capacity: 10, unloadAt: [] }, 30, [1, 6], [2, 6], [3, 6]);
    expect(day(problem)).toMatchObject({ steps: ["visit a", "visit b"], shortfall: 20 });
    expect(plan(problem).forecast).toMatchObject({ expectedShortfall: 20, expectedUnloadings: 0 });
  });

  test("a van that holds its whole quota is planned and forecast as if it had no limit", () => {
    const { forecast } = plan(line({ capacity: 10 }, 10, [1, { samples: [4, 12] }], [3, 8]));
    expect(forecast).toMatchObject({ expectedSeconds: 4, expectedUnloadings: 0, method: "exact" });
  });
});
