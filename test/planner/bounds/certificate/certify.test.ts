import { expect, test } from "vitest";
import { certify, InputError, plan } from "../../../../src/index.js";
import { percentAbove } from "../../../../src/model/certificate.js";
import { seededRandom } from "../../../../src/model/random.js";
import { adaptiveOptimum } from "../../../../src/planner/bounds/adaptive-optimum.js";
import { instanceOf } from "../../../../src/planner/instance.js";
import { upTo } from "../../../support/enumeration.js";

const onPlane = (goal, sites, more = {}): any => ({
  goal,
  sites,
  depot: { x: 0, y: 0 },
  travel: { kind: "plane" },
  ...more,
});
const at = (x, more = {}) => ({ id: `at ${x}`, x, y: 0, demand: 1, ...more });
const either = (a, b) => ({ values: [a, b], probabilities: [0.5, 0.5] });
const collect = (quota) => ({ kind: "collect", quota });
const certified = (problem, options = {}) => certify(problem, plan(problem, { effort: "quick" }), options);

function scattered(seed: number, size: number, fields: (random: () => number) => object) {
  const random = seededRandom(seed);
  return upTo(size).map((id) => ({
    id: `s${id}`,
    x: 100 * random(),
    y: 100 * random(),
    stopSeconds: 5,
    ...fields(random),
  }));
}
const bins = (random) => ({ demand: either(Math.floor(2 * random()), 2 + Math.floor(3 * random())) });
const jobs = (random) => ({ serviceSeconds: either(50 * random(), 50 + 200 * random()) });

test.each([
  ["collect", collect(6), bins, {}],
  ["collect under a day level", collect(4), bins, { dayLevel: either(1, 2) }],
  ["jobs on the spot", { kind: "complete", quota: 3 }, jobs, {}],
])("%s on 11 sites, more than a site has arcs to: the bound is just below the optimum", (_, goal, fields, more) => {
  for (const seed of upTo(2)) {
    const problem = onPlane(goal, scattered(seed, 11, fields), more);
    const share = certified(problem).lowerBoundSeconds / adaptiveOptimum(instanceOf(problem))!;
    expect(share).toBeLessThanOrEqual(1);
    expect(share).toBeGreaterThan(0.9);
  }
});

test("the bound allows for re-routing, which the plan cannot do", () => {
  // After 2 at the depot, the 1 at −1 is enough; after 1, the 2 at 2 is. The best fixed order takes 4.
  const { lowerBoundSeconds, ratio } = certified(
    onPlane(collect(3), [at(0, { demand: either(1, 2) }), at(-1), at(2, { demand: 2 })]),
  );
  expect(lowerBoundSeconds).toBeLessThanOrEqual(3);
  expect(lowerBoundSeconds).toBeGreaterThan(2.9);
  expect(ratio).toBeCloseTo(4 / lowerBoundSeconds, 9);
});

test("a rich site beyond many nearer, poorer ones is not overlooked", () => {
  // One unit at 1, then nine at −20: 42 s. The site at 1 has a dozen empty neighbours.
  const empty = upTo(12).map((step) => at(1.1 + step / 10, { demand: 0, stopSeconds: 9 }));
  const problem = onPlane(collect(10), [at(1), ...empty, at(-20, { demand: 9 }), at(40, { demand: 9 })]);
  const byHand = plan({ ...problem, sites: problem.sites.filter(({ x }) => x > 0) });
  expect(byHand.forecast.expectedSeconds).toBe(80);
  const { lowerBoundSeconds } = certify(problem, byHand);
  expect(lowerBoundSeconds).toBeLessThanOrEqual(42);
  expect(lowerBoundSeconds).toBeGreaterThan(41);
});

test("for deferred jobs on a star the bound is the optimum", () => {
  const trips = [0, 3, 5, 8, 9, 14];
  const seconds = trips.map((from) => trips.map((to) => (from === to ? 0 : from + to)));
  const sites = scattered(1, 5, jobs).map(({ id, serviceSeconds }: any) => ({ id, serviceSeconds }));
  const goal = { kind: "complete", quota: 2, selection: "deferred" };
  const problem: any = { goal, depot: {}, sites, travel: { kind: "matrix", seconds } };
  const made = plan(problem, { strategy: "paper" });
  expect(certify(problem, made).lowerBoundSeconds).toBeCloseTo(adaptiveOptimum(instanceOf(problem))!, 5);
});

test.each([
  [
    "required sites round a square",
    collect(0),
    [
      [0, 10],
      [10, 10],
      [10, 0],
    ].map(([x, y]) => ({ id: `${x},${y}`, x, y, demand: 1, required: true })),
    40,
  ],
  ["a quota out of reach", collect(5), [1, 2, 3, 50].map((x) => at(x)), 100],
  ["ten tenths", collect(1), upTo(11).map((x) => at(x + 1, { demand: 0.1 })), 20],
])("%s: the bound is within a fiftieth of the shortest tour", (_, goal, sites, seconds) => {
  const { lowerBoundSeconds } = certified(onPlane(goal, sites));
  expect(lowerBoundSeconds).toBeLessThanOrEqual(seconds);
  expect(lowerBoundSeconds).toBeGreaterThan(0.98 * seconds);
});

test("a day with nothing to do is the best possible", () => {
  expect(certified(onPlane(collect(0), [at(1)]))).toEqual({ lowerBoundSeconds: 0, ratio: 1 });
});

test("the order of the sites does not change the bound", () => {
  const sites = scattered(3, 6, bins);
  expect(certified(onPlane(collect(5), sites.toReversed()))).toEqual(certified(onPlane(collect(5), sites)));
});

test("with no time, nothing is claimed", () => {
  const problem = onPlane(collect(6), scattered(0, 11, bins));
  expect(certified(problem, { timeLimitSeconds: 1e-9 })).toEqual({ lowerBoundSeconds: 0, ratio: Infinity });
});

test("a plan for other sites, and a problem past the limit, are refused", () => {
  const made = plan(onPlane(collect(1), [at(1)]));
  expect(() => certify(onPlane(collect(1), [at(2)]), made)).toThrow("stops at at 1, which the problem lacks");
  expect(() =>
    certify(
      onPlane(
        collect(1),
        upTo(3001).map((x) => at(x)),
      ),
      made,
    ),
  ).toThrow(InputError);
});

test("a percentage is rounded up, so that it stays true", () => {
  expect([1, 1.051, 1.2001].map((ratio) => percentAbove({ lowerBoundSeconds: 1, ratio }))).toEqual([1, 6, 21]);
});
