import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/model/random.js";
import { ExactCost } from "../../src/planner/cost/exact-cost.js";
import { instanceOf } from "../../src/planner/instance.js";
import { plan } from "../../src/planner/plan.js";
import { simulate } from "../../src/simulation/simulate.js";
import { crewProblem } from "../support/checker/crew-problems.js";
import { driveEveryDay } from "../support/checker/drive-crews.js";
import { sumOf, upTo } from "../support/enumeration.js";
import { idsOf, town } from "../support/towns.js";

const quick = { effort: "quick" } as const;

test.each(upTo(30))("the planner's price, the simulator and nextStep find the same day for problem %i", (seed) => {
  const problem = crewProblem(seededRandom(seed), {
    rule: "collect",
    sites: 9,
    crews: 1 + (seed % 3),
    isCertain: true,
  });
  const made = plan(problem, quick);
  const instance = instanceOf(problem);
  const routes = made.tours.map(({ stops }) =>
    stops.map(({ siteId }) => instance.sites.findIndex(({ id }) => id === siteId)),
  );
  const leftOut = instance.required.filter((site) => !routes.flat().includes(site)).length;
  const { seconds } = driveEveryDay(problem, made);
  expect(new ExactCost(instance).costOf(routes, 0) - leftOut * instance.forbiddenSeconds).toBeCloseTo(seconds, 3);
  expect(simulate(problem, made, { days: 2 }).seconds.mean).toBe(seconds);
});

test("a shift or hours that the best plan never comes near leave its time within a percent, on average", () => {
  const ratios = (["bins", "prizes", "levels", "jobs"] as const).flatMap((kind, seed) => {
    const problem = town(kind, 60, seed, kind === "jobs" ? 5 : 30);
    const free = plan(problem, quick).forecast;
    const ample = 3 * free.doneBy.at(-1)!.seconds;
    const sites = problem.sites.map((site) => ({ ...site, open: [{ fromSeconds: 0, toSeconds: ample }] }));
    const limited = [
      { ...problem, crews: [{ id: "1", shiftSeconds: ample }] },
      { ...problem, sites },
    ];
    return limited.map((each) => plan(each, quick).forecast.expectedSeconds / free.expectedSeconds);
  });
  expect(sumOf(ratios, (ratio) => ratio) / ratios.length).toBeLessThan(1.01);
});

describe.each([{ count: 3 }, { count: 20 }])("a one-way ring of $count sites", ({ count }) => {
  const seconds = upTo(count + 1).map((from) =>
    upTo(count + 1).map((to) => (to === (from + 1) % (count + 1) ? 60 : null)),
  );
  // The ids run against the ring.
  const ids = upTo(count).map((index) => `s${99 - index}`);
  const ring = (quota, more = {}): any => ({
    goal: { kind: "collect", quota },
    depot: {},
    travel: { kind: "matrix", seconds },
    sites: ids.map((id) => ({ id, demand: { samples: [1, 2] }, ...more })),
    crews: [{ id: "1", shiftSeconds: 8 * 3600 }],
  });

  test.each([ring(2), ring(count), ring(0, { required: true })])(
    "is driven all the way round under a shift (%#)",
    (problem) => {
      const made = plan(problem, quick);
      expect(idsOf(made)).toEqual(ids);
      expect(made.forecast.expectedSeconds).toBeCloseTo(60 * (count + 1), 6);
      expect(simulate(problem, made, { days: 20 }).seconds.mean).toBe(60 * (count + 1));
    },
  );

  test("is left alone by a shift that is too short for it", () => {
    expect(idsOf(plan({ ...ring(1), crews: [{ id: "1", shiftSeconds: 60 * count }] }, quick))).toEqual([]);
  });
});

test("1,500 required sites on a line are driven out and back, even with no time to search", () => {
  const sites = upTo(1500).map((index) => ({
    id: `s${(index * 7) % 1501}`,
    x: index + 1,
    y: 0,
    demand: 1,
    required: true,
  }));
  const made = plan({ ...town("bins", 0, 1, 10), depot: { x: 0, y: 0 }, sites }, { timeLimitSeconds: 1e-3 });
  expect(made.forecast.expectedSeconds).toBeCloseTo(3000, 6);
});

describe("a warning names the cause", () => {
  const warningsOf = (site, crew) =>
    plan({
      ...town("bins", 0, 1, 1),
      depot: { x: 0, y: 0 },
      sites: [{ id: "a", x: 1, y: 0, demand: 1, ...site }],
      crews: [{ id: "van", ...crew }],
    }).warnings.join("\n");

  test.each([
    [{ skills: ["Crane"] }, { skills: ["crane"] }, 'skills (Crane), though one has "crane"'],
    [{}, { end: { x: 500, y: 0 }, shiftSeconds: 100 }, "too short for the drive from its start to its end"],
    [{ open: [{ fromSeconds: 1.79e9, toSeconds: 1.8e9 }] }, {}, "are not Unix times"],
  ])("for a site of %j and a crew of %j", (site, crew, words) => {
    expect(warningsOf(site, crew)).toContain(words);
  });
});
