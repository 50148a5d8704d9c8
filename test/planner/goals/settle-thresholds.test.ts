import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DeferredCost } from "../../../src/planner/cost/deferred-cost.js";
import { indexOrder } from "../../../src/planner/construction/index-order.js";
import { settleThresholds } from "../../../src/planner/goals/jobs/settle-thresholds.js";
import { simulatedForecast } from "../../../src/planner/forecast/simulated.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { adaptiveOptimum } from "../../../src/planner/bounds/adaptive-optimum.js";
import { expectedByDriving } from "../../support/drive-days.js";
import { handMadeRun } from "../../support/hand-made-run.js";

const deferred = (quota, sites, more = {}) =>
  handMadeRun({ goal: { kind: "complete", quota, selection: "deferred" }, sites, ...more }).problem;
const coin = (...values) => ({ values, probabilities: [0.5, 0.5] });

/** The sites in the order of their ids, unless an order is given. */
function planned(problem, route?) {
  const instance = instanceOf(problem);
  route ??= [...instance.sites.keys()];
  const thresholds = settleThresholds(instance, instance.vehicles[0], route);
  const stops = route.map((site, stop) => ({
    siteId: instance.sites[site].id,
    phase: 0,
    settleUpToSeconds: thresholds[stop],
  }));
  return { instance, route, thresholds, plan: { tours: [{ crewId: "1", stops }] } };
}

const job = fc.record({
  x: fc.integer({ min: 1, max: 30 }),
  serviceSeconds: fc.record({ samples: fc.array(fc.nat(200), { minLength: 2, maxLength: 2 }) }),
});
const named = (jobs) => Object.fromEntries(jobs.map((site, index) => [`s${index}`, site]));

describe("settle thresholds", () => {
  it("are the length at which one more look just pays", () => {
    // The look adds 20 s, and half the time finds a job of 10 s: it pays above 10 + 20 / 0.5.
    const sites = { a: { x: 0, serviceSeconds: 70 }, b: { x: 10, serviceSeconds: coin(10, 90) } };
    expect(planned(deferred(1, sites)).thresholds).toEqual([50, null]);
  });

  it("count a site that may be shut as a look that finds nothing", () => {
    const sites = { a: { x: 0, serviceSeconds: 70 }, b: { x: 10, serviceSeconds: 10, chanceUnavailable: 0.75 } };
    expect(planned(deferred(1, sites)).thresholds[0]).toBeCloseTo(10 + 20 / 0.25);
  });

  it("make a run of stops worth a drive that none is worth alone", () => {
    // One site pays above 600 / 0.5, and three above 600 / 0.875.
    const far = { x: 300, serviceSeconds: coin(0, 5000) };
    const sites = { a: { x: 0, serviceSeconds: 900 }, b: far, c: far, d: far };
    expect(planned(deferred(1, sites)).thresholds[0]).toBeCloseTo(600 / 0.875);
  });

  it("let a run of stops replace several jobs", () => {
    // No one job saves the drive of 1,200 s, but three save 2,400 s.
    const [near, far] = [
      { x: 0, serviceSeconds: 900 },
      { x: 600, serviceSeconds: 100 },
    ];
    const problem = deferred(3, named([near, near, near, far, far, far]));
    expect(expectedByDriving(problem, planned(problem).plan).seconds).toBe(1200 + 300);
  });

  it("count the drive to a required stop as spent already", () => {
    const sites = {
      a: { x: 1, serviceSeconds: 70 },
      b: { x: 500, serviceSeconds: 10, stopSeconds: 5 },
      c: { x: 600, serviceSeconds: 99, required: true },
    };
    expect(planned(deferred(1, sites)).thresholds[0]).toBeCloseTo(15);
  });

  it("are the best rule for one job on any order", () => {
    const property = fc.property(fc.array(job, { minLength: 2, maxLength: 5 }), (jobs) => {
      const best = (stop, held) => {
        const { x, serviceSeconds } = jobs[stop];
        const goOn = (y) => (stop + 1 < jobs.length ? Math.abs(jobs[stop + 1].x - x) + best(stop + 1, y) : Infinity);
        const after = (y) => Math.min(y + x, goOn(y));
        return serviceSeconds.samples.reduce((sum, value) => sum + after(Math.min(held, value)) / 2, 0);
      };
      const problem = deferred(1, named(jobs));
      expect(expectedByDriving(problem, planned(problem).plan).seconds).toBeCloseTo(jobs[0].x + best(0, Infinity));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

it("matches the best adaptive policy on a star, in index order", () => {
  const stars = fc.tuple(fc.array(job, { minLength: 3, maxLength: 6 }), fc.integer({ min: 1, max: 3 }));
  const property = fc.property(stars, ([jobs, quota]) => {
    const spokes = [0, ...jobs.map(({ x }) => x)];
    const seconds = spokes.map((out, from) => spokes.map((back, to) => (from === to ? 0 : out + back)));
    const problem = deferred(quota, named(jobs), { travel: { kind: "matrix", seconds } });
    const instance = instanceOf(problem);
    const { plan } = planned(problem, indexOrder(instance));
    expect(expectedByDriving(problem, plan).seconds).toBeCloseTo(adaptiveOptimum(instance)!, 6);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

it("gives the search the cost that the rules drive, with shut sites, waiting and a shift", () => {
  const sites = {
    a: { x: 10, serviceSeconds: coin(20, 150), chanceUnavailable: 0.3 },
    b: { x: 20, serviceSeconds: coin(10, 90), open: [{ fromSeconds: 40, toSeconds: 99 }] },
    c: { x: 35, serviceSeconds: coin(5, 300), chanceUnavailable: 0.2 },
  };
  const problem = deferred(1, sites, { crews: [{ id: "1", shiftSeconds: 170 }] });
  const { instance, route, plan } = planned(problem);
  const sampling = { days: 20_000, seed: 1 };
  const { expectedSeconds, expectedShortfall } = simulatedForecast(problem, plan.tours, sampling).forecast;
  const cost = new DeferredCost(instance, sampling).costOf([route], 500);
  expect(Math.abs(cost / (expectedSeconds + 500 * expectedShortfall) - 1)).toBeLessThan(0.01);
});
