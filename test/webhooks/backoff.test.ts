import { expect, test } from "vitest";
import { nextAttemptAfter } from "../../src/webhooks/backoff.js";

function pauseAfter(failures: number, retryAfter?: string, draw = 0) {
  const next = nextAttemptAfter({ failures, at: new Date(0), retryAfter }, () => draw);
  return next && next.getTime() / 1000;
}

test("pauses grow, span more than three days, and end with the tenth attempt", () => {
  const pauses = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((failures) => pauseAfter(failures)!);
  expect(pauses).toEqual(pauses.toSorted((a, b) => a - b));
  expect(pauses.reduce((sum, pause) => sum + pause)).toBeGreaterThan(3 * 86_400);
  expect(pauseAfter(10)).toBeUndefined();
});

test("jitter adds up to a tenth", () => {
  expect([pauseAfter(2), pauseAfter(2, undefined, 0.5)]).toEqual([60, 63]);
});

test.each([
  ["120", 120],
  ["Thu, 01 Jan 1970 00:10:00 GMT", 600],
  ["1", 5],
  ["9".repeat(400), 86_400],
  ["soon", 5],
])("Retry-After lengthens a pause, up to a day (case %#)", (retryAfter, seconds) => {
  expect(pauseAfter(1, retryAfter)).toBe(seconds);
});
