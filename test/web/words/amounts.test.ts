import { expect, test } from "vitest";
import { amount, goalInWords, roughAmount } from "../../../src/web/words/amounts.js";

test("a measured amount keeps its digits but not the noise of floating point", () => {
  expect(amount(1234.25, "kg")).toBe("1,234.25 kg");
  expect(amount(0.1 + 0.2)).toBe("0.3");
});

test("an estimate is rounded, and a small one does not become 0", () => {
  expect(roughAmount(47.618, "kg")).toBe("48 kg");
  expect(roughAmount(0.0432)).toBe("0.043");
});

test("a goal is counted in the depot's unit, or in jobs", () => {
  expect(goalInWords({ kind: "collect", quota: 1200 }, "kg")).toBe("Collect 1,200 kg");
  expect(goalInWords({ kind: "complete", quota: 1 }, "kg")).toBe("Complete 1 job");
});
