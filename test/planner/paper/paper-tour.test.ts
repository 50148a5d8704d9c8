import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/model/input-error.js";
import { seededRandom } from "../../../src/model/random.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { PAPER_CONSTANTS, PRACTICAL_CONSTANTS } from "../../../src/planner/paper/constants.js";
import { paperTour } from "../../../src/planner/paper/paper-tour.js";
import { upTo } from "../../support/enumeration.js";

function tourOf(problem, options = {}) {
  const instance = instanceOf({ depot: { x: 0, y: 0 }, travel: { kind: "plane" }, ...problem });
  const tour = paperTour(instance, instance.vehicles[0], upTo(problem.sites.length), options);
  return { ...tour, ids: tour.order.map((site) => instance.sites[site].id).join(" ") };
}

const collect = (quota) => ({ kind: "collect", quota });
const complete = (quota) => ({ kind: "complete", quota });
const at = (id, x, more = {}) => ({ id, x, y: 0, demand: 1, serviceSeconds: 1, ...more });
const matrix = (seconds) => ({ kind: "matrix", seconds });

test("phase 0 has the shortest useful round trip as its budget, and a site joins the first phase that reaches it", () => {
  const sites = [at("a", 5, { stopSeconds: 2 }), at("b", -50), at("empty", 1, { demand: 0 })];
  // 3.5 × 12 × 1.1^i first passes 100 at i = 10.
  expect(tourOf({ goal: collect(2), sites })).toMatchObject({ ids: "a b", phases: [0, 10], firstBudgetSeconds: 12 });
});

test("an open tour pays for no way home", () => {
  expect(tourOf({ goal: collect(1), sites: [at("a", 5)], returnToDepot: false }).firstBudgetSeconds).toBe(5);
});

test("a job waits for the phase whose budget it can fit", () => {
  const sites = [at("long", 1, { serviceSeconds: 20 }), at("short", 2), at("shut", 1, { chanceUnavailable: 1 })];
  // 2 × 1.1^i first passes 20 at i = 25.
  expect(tourOf({ goal: complete(1), sites })).toMatchObject({ ids: "short long", phases: [0, 25] });
});

test("a constant that is left out, or undefined, is the paper's", () => {
  const problem = { goal: collect(2), sites: [at("a", 1), at("b", 8)] };
  expect(tourOf(problem, { constants: { growth: 2, stretch: undefined } })).toMatchObject({
    phases: [0, 2],
    growth: 2,
  });
});

test("a day's level changes the tour as the same change of the quota does", () => {
  const sites = [at("sure", 1, { demand: 5 }), at("rare", -1, { demand: { samples: [0, 0, 100] } })];
  const options = { constants: PRACTICAL_CONSTANTS };
  expect(tourOf({ goal: collect(100), sites }, options).ids).toBe("rare sure");
  expect(tourOf({ goal: collect(100), sites, dayLevel: 20 }, options).ids).toBe("sure rare");
});

test("progress rises to 1", () => {
  const shares: number[] = [];
  tourOf({ goal: collect(2), sites: [at("a", 1), at("b", 8)] }, { onProgress: (share) => shares.push(share) });
  expect([...new Set(shares)]).toEqual([0.5, 1]);
});

test("more than 10,000 sites are refused", () => {
  const problem = { goal: collect(2), sites: upTo(10_001).map((x) => at(`s${x}`, x)) };
  expect(() => tourOf(problem)).toThrow(InputError);
  expect(() => tourOf(problem)).toThrow("at most 10000 sites");
});

describe.each([
  ["collect, the paper's constants", collect, PAPER_CONSTANTS],
  ["collect, practical constants", collect, PRACTICAL_CONSTANTS],
  ["complete, the paper's constants", complete, PAPER_CONSTANTS],
  ["complete, practical constants", complete, PRACTICAL_CONSTANTS],
])("%s", (_, goal, constants) => {
  const ids = (problem) => tourOf(problem, { constants }).ids;

  test("a quota of 0 takes no stops", () => {
    expect(ids({ goal: goal(0), sites: [at("a", 1)] })).toBe("");
  });

  test("a site at the depot comes first, and two at one point are both used", () => {
    expect(ids({ goal: goal(3), sites: [at("a", 900), at("b", 900), at("depot", 0)] })).toMatch(/^depot (a b|b a)$/);
  });

  test("a problem in which nothing takes any time still ends", () => {
    const sites = ["a", "b"].map((id) => at(id, 0, { serviceSeconds: 0 }));
    expect(ids({ goal: goal(2), sites })).toMatch(/^(a b|b a)$/);
  });

  test("a one-way ring is driven the cheap way, whether the other is dear or missing", () => {
    for (const other of [100, null]) {
      const travel = matrix([
        [0, other, 1],
        [1, 0, other],
        [other, 1, 0],
      ]);
      expect(ids({ goal: goal(2), sites: [at("a", 0), at("b", 0)], travel })).toBe("b a");
    }
  });

  test("a site with no road to it is left out", () => {
    const travel = matrix([
      [0, null, 1],
      [1, 0, 1],
      [1, null, 0],
    ]);
    expect(ids({ goal: goal(2), sites: [at("a", 0), at("b", 0)], travel })).toBe("b");
  });

  test("numbers at both ends of their range leave no site out", () => {
    const slim = { values: [0, 1e-300], probabilities: [1, 1e-300] };
    const sites = [at("a", 1e-150, { demand: slim }), at("b", 1e12, { demand: 1e15, serviceSeconds: 1e15 })];
    expect(ids({ goal: goal(goal === collect ? 1e9 : 500), sites })).toBe("a b");
  });

  test("on a grid full of ties, every site is listed once, and in the same order in any units", () => {
    for (const seed of upTo(4)) {
      const inUnits = (time, amount) => {
        const random = seededRandom(seed);
        const whole = (below) => Math.floor(below * random());
        const sites = upTo(60).map((index) => ({
          id: `s${index}`,
          x: time * (whole(13) - 6),
          y: time * (whole(13) - 6),
          stopSeconds: time * whole(2),
          demand: { samples: [0, amount * (1 + whole(4))] },
          serviceSeconds: { samples: [time * whole(5), time * 4 * whole(9)] },
          chanceUnavailable: whole(2) / 10,
        }));
        return tourOf({ goal: goal(goal === collect ? 16 * amount : 5), sites }, { constants });
      };
      const { order, phases } = inUnits(1, 1);
      expect(order.toSorted((a, b) => a - b)).toEqual(upTo(60));
      expect(phases).toEqual(phases.toSorted((a, b) => a - b));
      for (const [time, amount] of [
        [1000, 1],
        [1 / 60, 0.1],
        [1.1, 1e9 / 16],
      ]) {
        expect(inUnits(time, amount)).toMatchObject({ order, phases });
      }
    }
  });
});
