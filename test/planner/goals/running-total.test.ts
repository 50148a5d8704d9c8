import { expect, test } from "vitest";
import { meanOf, outcomesOf } from "../../../src/model/outcomes.js";
import { coarsen } from "../../../src/planner/goals/totals/coarsen.js";
import { RunningTotal } from "../../../src/planner/goals/totals/running-total.js";

const after = (quota, demands, dayLevel: any = 1) =>
  demands.reduce((total, demand) => total.plus(outcomesOf(demand)), RunningTotal.empty(quota, outcomesOf(dayLevel)));

test("two dice fall short of 5 six times in 36", () => {
  const die = { samples: [1, 2, 3, 4, 5, 6] };
  expect(after(5, [die, die]).chanceShort).toBeCloseTo(6 / 36, 12);
  expect(after(5, [die, die]).expectedShortfall).toBeCloseTo((3 + 2 * 2 + 3 * 1) / 36, 12);
});

test("one unit short of a billion is short", () => {
  expect(after(1e9, [5e8, 499_999_999]).chanceShort).toBe(1);
  expect(after(1e9, [5e8, 5e8]).chanceShort).toBe(0);
});

test("a day level acts as a random quota, and a level of 0 is always short", () => {
  const total = after(10, [12], { values: [0, 0.5, 1], probabilities: [0.1, 0.3, 0.6] });
  expect(total.chanceShort).toBeCloseTo(0.4, 12);
  expect(total.expectedShortfall).toBeCloseTo(0.1 * 10 + 0.3 * 4, 12);
});

test("coarsening keeps the mean, the zeros and a rare large prize", () => {
  const outcomes = outcomesOf({ samples: [...Array.from({ length: 999 }, (_, index) => index / 100), 5000] });
  const coarse = coarsen(outcomes, 16);
  expect(coarse.values.length).toBeLessThanOrEqual(16);
  expect(meanOf(coarse)).toBeCloseTo(meanOf(outcomes), 9);
  expect([coarse.values[0], coarse.values.at(-1), coarse.probabilities.at(-1)]).toEqual([0, 5000, 0.001]);
});
