import { expect, test } from "vitest";
import { windowsFrom, type OpeningHours } from "../../src/model/opening-hours.js";

/** The windows in hours from `start`, in Paris. 2027-03-01 is a Monday. */
function hoursFrom(start: string, hours: OpeningHours) {
  const windows = windowsFrom(new Date(start), "Europe/Paris")(hours);
  return windows.map(({ fromSeconds, toSeconds }) => [fromSeconds / 3600, toSeconds / 3600]);
}

test("the day's hours count from the start, and those that are over are gone", () => {
  const mon = [
    { from: "05:00", to: "07:00" },
    { from: "07:30", to: "12:00" },
    { from: "14:00", to: "24:00" },
  ];
  expect(hoursFrom("2027-03-01T08:00+01:00", { mon })).toEqual([
    [0, 4],
    [6, 16],
  ]);
});

test("a site that is closed today is not waited for until tomorrow", () => {
  expect(hoursFrom("2027-03-01T08:00+01:00", { tue: [{ from: "06:00", to: "17:00" }] })).toEqual([]);
});

test("a night shift may use tomorrow's early hours", () => {
  expect(hoursFrom("2027-03-01T22:00+01:00", { tue: [{ from: "06:00", to: "17:00" }] })).toEqual([[8, 19]]);
});

test("Sunday night's hours reach into Monday", () => {
  expect(hoursFrom("2027-03-01T04:00+01:00", { sun: [{ from: "22:00", to: "06:00" }] })).toEqual([[0, 2]]);
});

test("the night on which the clocks go forward is an hour shorter", () => {
  expect(hoursFrom("2027-03-28T01:00+01:00", { sun: [{ from: "06:00", to: "08:00" }] })).toEqual([[4, 6]]);
});
