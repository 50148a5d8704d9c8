import { expect, test } from "vitest";
import { commonUnit } from "../../../src/planner/goals/totals/common-unit.js";

test("finds the largest unit, or none if it is too fine", () => {
  expect(commonUnit([0, 12, 18, 30], 1)).toBe(6);
  expect(commonUnit([12, 18, 31], 2)).toBeUndefined();
});

test("the unit is as precise as the amounts, so that a quota falls on the same cell in any unit", () => {
  const errors = [];
  for (const unit of [0.37, 0.1, 1 / 60, 2.2046]) {
    for (let count = 2; count < 199; count++) {
      errors.push(Math.abs(commonUnit([count * unit, 199 * unit], unit / 2)! / unit - 1));
    }
  }
  expect(Math.max(...errors)).toBeLessThan(1e-15);
});
