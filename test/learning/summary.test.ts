import { expect, test } from "vitest";
import { summarised, valuesIn } from "../../src/learning/shapes/summary.js";
import { meanOf, outcomesOf, quantileOf } from "../../src/model/outcomes.js";

test("a summary keeps the mean, the quantiles, the chance of nothing and a rare prize", () => {
  // 0 on 9,999 days, each of 1 to 90,000 once, and one day of a thousand million.
  const samples = [...Array(9_999).fill(0), ...Array.from({ length: 90_000 }, (_, at) => at + 1), 1e9];
  const summary = summarised({ samples })!;
  const outcomes = outcomesOf(summary);
  expect(valuesIn(summary)).toBeLessThanOrEqual(1_000);
  expect(meanOf(outcomes)).toBeCloseTo(((90_000 * 90_001) / 2 + 1e9) / 100_000, 5);
  expect(Math.abs(quantileOf(outcomes, 0.5) - 40_001)).toBeLessThan(250);
  expect([outcomes.values[0], outcomes.probabilities[0]]).toEqual([0, expect.closeTo(0.09999, 10)]);
  expect([outcomes.values.at(-1), outcomes.probabilities.at(-1)]).toEqual([
    expect.closeTo(1e9, 3),
    expect.closeTo(1e-5, 12),
  ]);
});

test("a distribution of up to 1,000 values is left as it is", () => {
  const given = { samples: Array.from({ length: 1_000 }, (_, at) => at) };
  expect(summarised(given)).toBe(given);
});
