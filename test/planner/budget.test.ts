import { expect, test } from "vitest";
import { Budget } from "../../src/planner/budget.js";

test("a portion is a share of what is left, and spends from the whole", () => {
  const whole = Budget.ofSteps(1000);
  whole.spend(200);
  const half = whole.portion(0.5);
  half.spend(100);
  expect(half.steps).toBe(400);
  expect(half.used).toBeCloseTo(0.25, 12);
  expect(whole.used).toBeCloseTo(0.3, 12);
});

test("a deadline goes by the clock, whatever is spent", () => {
  let milliseconds = 5000;
  const budget = Budget.ofSeconds(2, undefined, () => milliseconds);
  budget.spend(1e15);
  milliseconds += 500;
  expect(budget.used).toBe(0.25);
  milliseconds += 5000;
  expect(budget.used).toBe(1);
});
