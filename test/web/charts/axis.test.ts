import fc from "fast-check";
import { expect, test } from "vitest";
import { amountAxis, timeAxis } from "../../../src/web/charts/axis.js";

test("an axis is marked at round numbers", () => {
  expect(amountAxis(73, String).ticks).toEqual([0, 20, 40, 60, 80]);
  expect(timeAxis(50 * 60, 140 * 60, String).ticks.map((tick) => tick / 60)).toEqual([30, 60, 90, 120, 150]);
});

test("an axis holds its values with a handful of marks, at any size", () => {
  const size = fc.oneof(fc.constant(0), fc.double({ min: 1e-6, max: 1e12, noNaN: true }));
  const holds = fc.property(size, (most) => {
    for (const { to, ticks } of [amountAxis(most, String), timeAxis(0, most, String)]) {
      expect(to).toBeGreaterThanOrEqual(most * (1 - 1e-12));
      expect(ticks.length).toBeGreaterThanOrEqual(2);
      expect(ticks.length).toBeLessThanOrEqual(6);
    }
  });
  fc.assert(holds, { seed: 1 });
});
