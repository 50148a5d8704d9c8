import { describe, expect, test } from "vitest";
import { planSchema } from "../../src/model/plan.js";
import { seededRandom } from "../../src/model/random.js";
import { plan } from "../../src/planner/plan.js";
import { upTo } from "../support/enumeration.js";
import { idsOf, secondsOfOrder, town } from "../support/towns.js";

const quick = { effort: "quick" } as const;

function scaled(distribution, factor) {
  if (typeof distribution === "number") return distribution * factor;
  const key = distribution.samples ? "samples" : "values";
  return { ...distribution, [key]: distribution[key].map((value) => value * factor) };
}

describe.each(["certain", "bins", "prizes", "levels", "jobs"] as const)("a plan for 30 sites (%s)", (kind) => {
  const problem = town(kind, 30, 7, kind === "jobs" ? 4 : 30);
  const made = plan(problem, quick);
  const [{ stops, phases }] = made.tours;

  test("forecasts what following every day to its end gives", () => {
    expect(made.forecast.expectedSeconds).toBeCloseTo(secondsOfOrder(problem, idsOf(made)), 6);
    expect(made.forecast.method).toBe("exact");
  });

  test("gains under a percent from moving any one of its first stops to another place", () => {
    const ids = idsOf(made);
    const moved = upTo(8).flatMap((from) => upTo(8).map((to) => ids.toSpliced(from, 1).toSpliced(to, 0, ids[from])));
    const least = Math.min(...moved.map((order) => secondsOfOrder(problem, order)));
    expect(least).toBeGreaterThan(0.99 * made.forecast.expectedSeconds);
  });

  test("survives JSON and fits its schema", () => {
    expect(planSchema.parse(JSON.parse(JSON.stringify(made)))).toEqual(made);
  });

  test("has phases that never go down, with budgets that grow geometrically", () => {
    const ofStops = stops.map((stop) => stop.phase);
    expect(ofStops).toEqual(ofStops.toSorted((a, b) => a - b));
    expect(phases).toHaveLength(ofStops.at(-1)! + 1);
    phases.slice(1).forEach((phase, index) => {
      expect(phase.budgetSeconds / phases[index].budgetSeconds).toBeCloseTo(1.25, 9);
      expect(phase.chanceDone).toBeGreaterThanOrEqual(phases[index].chanceDone);
    });
  });

  test("is the same when the sites are listed in another order", () => {
    expect(plan({ ...problem, sites: problem.sites.toReversed() }, quick)).toEqual(made);
  });

  test.each([1000, 1 / 60])("has the same order when all times are multiplied by %f", (factor) => {
    const stretch = (place) => ({ ...place, x: place.x * factor, y: place.y * factor });
    const sites = problem.sites.map((site) => ({
      ...stretch(site),
      stopSeconds: site.stopSeconds! * factor,
      ...(site.serviceSeconds && { serviceSeconds: scaled(site.serviceSeconds, factor) }),
    }));
    expect(idsOf(plan({ ...problem, depot: stretch(problem.depot), sites }, quick))).toEqual(idsOf(made));
  });

  // Jobs have no amounts.
  test.each(kind === "jobs" ? [] : [1e8, 0.001])(
    "has the same order when all amounts are multiplied by %f",
    (factor) => {
      const sites = problem.sites.map((site) => ({ ...site, demand: scaled(site.demand, factor) }));
      const other = plan({ ...problem, goal: { kind: "collect", quota: problem.goal.quota * factor }, sites }, quick);
      expect(idsOf(other)).toEqual(idsOf(made));
      expect(other.forecast.expectedSeconds).toBeCloseTo(made.forecast.expectedSeconds, 6);
    },
  );
});

test("a collect tour goes on until being short is negligible, and lists a reserve for three quotas", () => {
  const problem = town("bins", 80, 3, 20);
  const made = plan(problem, quick);
  const means = idsOf(made).map((id) => {
    const { samples } = problem.sites.find((site) => site.id === id)!.demand as any;
    return (samples[0] + samples[1] + samples[2]) / 3;
  });
  expect(made.forecast.chanceOfQuota).toBeGreaterThanOrEqual(1 - 1e-6);
  expect(means.reduce((a, b) => a + b)).toBeGreaterThanOrEqual(60);
  expect(means.length).toBeLessThan(80);
  for (const stop of made.tours[0].stops) expect(stop.reserve ?? false).toBe(stop.chanceOfVisit <= 1e-6);
});

test("a tour of jobs is long enough where sites may be shut", () => {
  const problem = town("jobs", 60, 3);
  const made = plan({ ...problem, sites: problem.sites.map((site) => ({ ...site, chanceUnavailable: 0.5 })) }, quick);
  // Of n sites that are each open half of the time, fewer than 3 are open with chance (1 + n + n(n − 1)/2) / 2^n.
  const n = idsOf(made).length;
  expect((1 + n + (n * (n - 1)) / 2) / 2 ** n).toBeLessThanOrEqual(1e-6);
  expect(made.forecast.chanceOfQuota).toBeGreaterThanOrEqual(1 - 1e-6);
});

test("the percentiles of a collect day are the times at which it can end", () => {
  const sites = [1, 2, 3, 4, 5].map((x) => ({ id: `s${x}`, x, y: 0, demand: { samples: [0, 1] } }));
  const { forecast } = plan({
    goal: { kind: "collect", quota: 1 },
    depot: { x: 0, y: 0 },
    travel: { kind: "plane" },
    sites,
  });
  expect(forecast).toMatchObject({ p50Seconds: 2, p90Seconds: 8, chanceOfQuota: 31 / 32 });
  expect(forecast.doneBy).toEqual(
    [2, 4, 6, 8, 10].map((seconds, i) => ({ seconds, chance: i < 4 ? 1 - 0.5 ** (i + 1) : 1 })),
  );
});

test("sites with 10,000 samples are forecast as their distribution says", () => {
  const random = seededRandom(1);
  const samples = Array.from({ length: 10_000 }, (_, index) => (index + random()) / 10_000);
  const sites = Array.from({ length: 20 }, (_, index) => ({
    id: `s${index}`,
    x: 0,
    y: 0,
    stopSeconds: 1,
    demand: { samples },
  }));
  const made = plan(
    { goal: { kind: "collect", quota: 1 }, depot: { x: 0, y: 0 }, travel: { kind: "plane" }, sites },
    quick,
  );
  // It takes e uniform numbers, on average, for their sum to pass 1.
  expect(made.forecast.expectedSeconds).toBeCloseTo(Math.E, 2);
});

test("progress rises to 1", () => {
  const shares: number[] = [];
  plan(town("bins", 30, 1), { ...quick, onProgress: (share) => shares.push(share) });
  expect(shares.length).toBeGreaterThan(10);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test("a time limit that is over at once still gives a whole plan", () => {
  const made = plan(town("bins", 80, 3, 20), { timeLimitSeconds: 1e-9 });
  expect(made.forecast.chanceOfQuota).toBeGreaterThanOrEqual(1 - 1e-6);
});

test("a bad option is refused by name", () => {
  expect(() => plan(town("bins", 3, 1), { effort: "hard" } as any)).toThrow(/^effort: /);
});

test("a quota of 10⁹ that cannot be met gets the shortest tour of all sites", () => {
  // The sites lie on a circle through the depot, so the shortest tour is the polygon.
  const corner = (index) => ({
    x: 1000 * Math.cos((index * Math.PI) / 15),
    y: 1000 * Math.sin((index * Math.PI) / 15),
  });
  const sites = Array.from({ length: 29 }, (_, index) => ({
    id: `s${(index * 7) % 29}`,
    ...corner(index + 1),
    demand: { samples: [0, 1 + ((index * 11) % 40)] },
  }));
  const problem = { ...town("bins", 0, 1, 1e9), depot: corner(0), sites };
  const { forecast, saving } = plan(problem, { effort: "quick" });
  expect(forecast.expectedSeconds).toBeCloseTo(30 * 2000 * Math.sin(Math.PI / 30), 6);
  expect(saving?.seconds).toBe(0);
});

test.each([{}, { timeLimitSeconds: 5 }])(
  "a saving is measured against the order that means give, with options %j",
  (options) => {
    const sites = [
      { id: "near", x: 1, y: 0, demand: { values: [0, 100], probabilities: [0.9, 0.1] } },
      { id: "sure", x: -2, y: 0, demand: 10 },
    ];
    const { saving } = plan({ ...town("bins", 0, 1, 10), depot: { x: 0, y: 0 }, sites }, options);
    // By its mean the near site suffices. One day in ten it does, in 2 s, and the others take 6 s. The sure one takes 4 s.
    expect(saving!.meansPlanSeconds).toBeCloseTo(0.1 * 2 + 0.9 * 6, 9);
    expect(saving!.seconds).toBeCloseTo(5.6 - 4, 9);
  },
);
