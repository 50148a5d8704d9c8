import { describe, expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { plan } from "../../../src/planner/plan.js";
import { brokenConstraints } from "../../support/checker/broken-constraints.js";
import { crewProblem } from "../../support/checker/crew-problems.js";
import { randomDay } from "../../support/checker/days.js";
import { driveCrews, driveEveryDay } from "../../support/checker/drive-crews.js";
import { upTo } from "../../support/enumeration.js";

/** A simulated forecast rests on at least 1,000 evenly spread days. */
const TOLERANCE = { exact: 1e-6, simulated: 0.01 };

describe.each([
  { rule: "collect", strategy: "best", problems: 18 },
  { rule: "collect", strategy: "paper", problems: 18 },
  { rule: "onTheSpot", strategy: "best", problems: 6 },
  { rule: "onTheSpot", strategy: "paper", problems: 6 },
  { rule: "deferred", strategy: "best", problems: 6 },
  { rule: "deferred", strategy: "paper", problems: 6 },
] as const)("$rule, by the $strategy strategy", ({ rule, strategy, problems }) => {
  const planned = (seed, sites) => {
    const problem = crewProblem(seededRandom(seed), { rule, sites, crews: 1 + (seed % 3) });
    if (seed % 2 === 1) problem.sites[0].required = problem.sites[3].required = true;
    return { problem, made: JSON.parse(JSON.stringify(plan(problem, { strategy, effort: "quick" }))) };
  };

  test.each(upTo(problems))("small problem %i: no day breaks a constraint, and the days make the forecast", (seed) => {
    const { problem, made } = planned(seed, 5);
    expect(brokenConstraints(problem, made)).toEqual([]);
    const driven = driveEveryDay(problem, made);
    expect(driven.faults).toEqual([]);

    const { forecast, tours } = made;
    const tolerance = TOLERANCE[forecast.method];
    const expectNear = (claimed, actual, most) => expect(Math.abs(claimed - actual)).toBeLessThanOrEqual(most);
    expectNear(forecast.expectedSeconds, driven.seconds, tolerance * driven.seconds);
    expectNear(forecast.expectedShortfall, driven.shortfall, tolerance * problem.goal.quota);
    // The chance of meeting several quotas at once is simulated even where the seconds are exact.
    expectNear(forecast.chanceOfQuota, driven.chanceOfQuota, tours.length > 1 ? 3 * TOLERANCE.simulated : tolerance);
    tours.forEach((tour, crew) => {
      expectNear(tour.forecast.expectedSeconds, driven.secondsByCrew[crew], tolerance * driven.seconds);
      for (const stop of tour.stops) expectNear(stop.chanceOfVisit, driven.chanceOfVisit(stop.siteId), 3 * tolerance);
    });
  });

  test.each(upTo(problems / 3))("larger problem %i: no tour and no day breaks a constraint", (seed) => {
    const { problem, made } = planned(100 + seed, 16);
    expect(brokenConstraints(problem, made)).toEqual([]);
    const random = seededRandom(seed);
    expect(upTo(20).flatMap(() => driveCrews(problem, made, randomDay(problem, random)).faults)).toEqual([]);
  });
});

describe("the checker itself", () => {
  const site = (id, x, more = {}) => ({ id, x, y: 0, demand: 1, ...more });
  const problem = {
    goal: { kind: "collect", quota: 2 },
    depot: { x: 0, y: 0 },
    travel: { kind: "plane" },
    crews: [{ id: "a", shiftSeconds: 20 }, { id: "b" }],
    sites: [
      site("must", 1, { required: true }),
      site("far", 11),
      site("early", -2, { open: [{ fromSeconds: 0, toSeconds: 3 }] }),
      site("locked", 3, { skills: ["keys"] }),
    ],
  };

  test.each([
    [["early", "must"], ["far"], []],
    [["must", "far"], [], ["a is home late from far"]],
    [["must", "early"], [], ["a cannot get to early while it is open"]],
    [["must"], ["locked"], ["b lacks a skill for locked"]],
    [["must"], ["must"], ["a site is listed twice"]],
    [[], [], ["must is left out unsaid", "must is required and fits, but is left out"]],
  ])("finds in the tours %j and %j the faults %j", (a, b, faults) => {
    const tours = Object.entries({ a, b }).map(([crewId, ids]) => ({
      crewId,
      stops: ids.map((siteId) => ({ siteId })),
    }));
    expect(brokenConstraints(problem, { tours, warnings: [] })).toEqual(faults);
  });
});
