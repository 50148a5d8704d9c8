import { expect, test } from "vitest";
import { clockAt } from "../../../src/files/exports/planned-day.js";
import { utcOffsetsAround } from "../../../src/model/utc-offsets.js";
import { adoptOffsets, clockTime, dayClock, duration, localDate } from "../../../src/web/words/times.js";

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

test("the screen and the exports round each time to the same minute", () => {
  const startsAt = "2027-01-10T08:00:20Z";
  const day: any = { start: { at: new Date(startsAt), timeZone: "Europe/Paris" } };
  const seconds = [0, 9, 10, 39, 69.9, 70];
  const minutes = ["09:00", "09:00", "09:01", "09:01", "09:01", "09:02"];
  expect(seconds.map(dayClock(startsAt, "Europe/Paris"))).toEqual(minutes);
  expect(seconds.map((at) => clockAt(day, at))).toEqual(minutes);
});

test("the service's offsets change on the minute at which the clocks do", () => {
  expect(utcOffsetsAround(new Date("2025-03-20T15:00Z"), 20, "Europe/London")).toEqual([
    { from: "2025-02-28T00:00:00.000Z", to: "2025-03-30T01:00:00.000Z", minutes: 0 },
    { from: "2025-03-30T01:00:00.000Z", to: "2025-04-10T00:00:00.000Z", minutes: 60 },
  ]);
});

test("where the browser's time zone data differ from the service's, the service's count", () => {
  adoptOffsets("America/Vancouver", [{ from: "2025-01-01T00:00:00Z", to: "2025-02-01T00:00:00Z", minutes: -420 }]);
  expect(clockTime("2025-01-10T07:30:00Z", "America/Vancouver")).toBe("00:30");
  expect(localDate("2025-01-10T07:30:00Z", "America/Vancouver")).toBe("2025-01-10");
  expect(clockTime("2025-02-10T07:30:00Z", "America/Vancouver")).toBe("23:30");
});
