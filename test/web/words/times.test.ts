import { expect, test } from "vitest";
import { clockTime, dayClock, duration, localDate } from "../../../src/web/words/times.js";

test.each([
  [0, "0 min"],
  [45, "45 s"],
  [90, "2 min"],
  [3590, "1 h"],
  [3900, "1 h 5 min"],
])("%d seconds are %s", (seconds, words) => {
  expect(duration(seconds)).toBe(words);
});

test("times and dates are the depot's, wherever the browser is", () => {
  expect(clockTime("2027-01-10T05:05:00Z", "America/Toronto")).toBe("00:05");
  expect(localDate("2027-01-10T04:59:00Z", "America/Toronto")).toBe("2027-01-09");
});

test("a day's clock follows a change of the clocks, and marks times past midnight", () => {
  // London's clocks go from 01:00 to 02:00 on 28 March 2027.
  const clock = dayClock("2027-03-27T22:00:00Z", "Europe/London");
  expect([0, 3600, 4 * 3600].map(clock)).toEqual(["22:00", "23:00", "03:00 +1d"]);
});

test("a closing time stays on its minute when the run began between two", () => {
  expect(dayClock("2027-01-10T08:00:40Z", "UTC")(3560)).toBe("09:00");
});
