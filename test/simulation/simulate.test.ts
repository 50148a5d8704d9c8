import { describe, expect, it } from "vitest";
import { InputError, plan, simulate, type Problem } from "../../src/index.js";

const onLine = (goal, sites): Problem => ({ goal, depot: { x: 0, y: 0 }, travel: { kind: "plane" }, sites });

describe("simulate", () => {
  // The best plan does a if it takes 5 s, for a day of 7 s, and else b, for a day of 14 s.
  const jobs = onLine({ kind: "complete", quota: 1 }, [
    { id: "a", x: 1, y: 0, serviceSeconds: { samples: [5, 60] } },
    { id: "b", x: 2, y: 0, serviceSeconds: 10 },
  ]);

  it("gives the mean with its interval, the percentiles and a histogram", () => {
    const { seconds, percentiles, chanceOfQuota, histogram } = simulate(jobs, plan(jobs), { days: 400 });
    expect(seconds.mean).toBeCloseTo(10.5);
    expect(seconds.high - seconds.low).toBeCloseTo((2 * 1.96 * 3.5) / Math.sqrt(399));
    expect([percentiles, chanceOfQuota]).toEqual([{ p10: 7, p50: 7, p90: 14, p99: 14 }, 1]);
    expect(histogram.map(({ share }) => share)).toEqual([0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0.5]);
    expect([histogram[0].fromSeconds, histogram[9].toSeconds]).toEqual([7, 14]);
  });

  it("plays a plan on other distributions than it was made for", () => {
    const slow = { ...jobs, sites: jobs.sites.map((site) => ({ ...site, serviceSeconds: 60 })) };
    const { seconds, histogram } = simulate(slow, plan(jobs), { days: 10 });
    expect(seconds).toEqual({ mean: 64, low: 64, high: 64 });
    expect(histogram).toEqual([{ fromSeconds: 64, toSeconds: 64, share: 1 }]);
  });

  it("compares other methods on the same days, and adds the adaptive optimum", () => {
    // From means, a looks as good as b and is nearer. It takes 2 s one day in ten, and else 6 s; b always takes 4 s.
    const bins = onLine({ kind: "collect", quota: 10 }, [
      { id: "a", x: 1, y: 0, demand: { values: [0, 100], probabilities: [0.9, 0.1] } },
      { id: "b", x: -2, y: 0, demand: 10 },
    ]);
    const { rivals, adaptiveOptimumSeconds } = simulate(bins, plan(bins), { days: 100, compare: true }).comparison!;
    expect(rivals.map(({ method }) => method)).toEqual(["paper", "means", "greedy"]);
    expect(rivals[1].seconds.mean).toBeCloseTo(5.6);
    expect(rivals[1].extraSeconds.mean).toBeCloseTo(1.6);
    expect(adaptiveOptimumSeconds).toBeCloseTo(4);
  });

  it("refuses a plan for another problem, and too few days", () => {
    const made = plan(jobs);
    expect(() => simulate({ ...jobs, sites: jobs.sites.slice(0, 1) }, made)).toThrow('tours[0].stops[1].siteId: "b"');
    expect(() => simulate(jobs, made, { days: 1 })).toThrow(InputError);
  });
});
