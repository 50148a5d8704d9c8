import { expect, test } from "vitest";
import { WEEKDAYS } from "../../../src/model/opening-hours.js";
import { nightsBetween } from "../../../src/operations/schedules/calendar.js";

function nights(from: string, until: string, calendar = {}) {
  const all = { time: "02:00", startTime: "08:00", weekdays: WEEKDAYS, timeZone: "UTC", ...calendar };
  return nightsBetween(new Date(from), new Date(until), all).map(({ date, dueAt }) => [date, dueAt.toISOString()]);
}

test("a time before the crews' start plans that day, and a later one plans the next", () => {
  const day = ["2027-01-04T00:00Z", "2027-01-05T00:00Z"] as const;
  expect(nights(...day, { time: "08:00" })).toEqual([["2027-01-04", "2027-01-04T08:00:00.000Z"]]);
  expect(nights(...day, { time: "08:01" })).toEqual([["2027-01-05", "2027-01-04T08:01:00.000Z"]]);
});

test("weekdays are the days that are driven, so Monday's plan is made on Sunday evening", () => {
  const calendar = { time: "22:00", weekdays: ["mon", "fri"], timeZone: "Pacific/Auckland" };
  expect(nights("2027-01-01T00:00Z", "2027-01-08T00:00Z", calendar)).toEqual([
    ["2027-01-04", "2027-01-03T09:00:00.000Z"],
    ["2027-01-08", "2027-01-07T09:00:00.000Z"],
  ]);
});

test.each([
  ["America/Santiago", "00:00", "2027-09-05", "2027-09-05T04:00:00.000Z"],
  ["America/Havana", "00:30", "2027-03-14", "2027-03-14T05:30:00.000Z"],
  ["Africa/Cairo", "00:00", "2027-04-30", "2027-04-29T22:00:00.000Z"],
  ["Europe/Berlin", "02:30", "2027-03-28", "2027-03-28T01:30:00.000Z"],
])("%s skips %s on %s, and the night comes an hour later by the clock", (timeZone, time, date, dueAt) => {
  const around = (hours: number) => new Date(Date.parse(date) + hours * 3_600_000).toISOString();
  expect(nights(around(-12), around(12), { time, timeZone })).toEqual([[date, dueAt]]);
});

test("New York has 01:30 twice on 2027-11-07, and the night comes once", () => {
  const found = nights("2027-11-07T00:00Z", "2027-11-08T00:00Z", { time: "01:30", timeZone: "America/New_York" });
  expect(found.map(([date]) => date)).toEqual(["2027-11-07"]);
});

test.each([
  ["America/Santiago", "00:00"],
  ["America/Santiago", "23:30"],
  ["America/Nuuk", "23:30"],
  ["America/New_York", "01:30"],
  ["Australia/Lord_Howe", "02:15"],
  ["Pacific/Kiritimati", "22:00"],
])("in %s at %s, a year that is looked at in short stretches has each date once", (timeZone, time) => {
  const stretches = Array.from({ length: 365 }, (_, at) => [at, at + 1].map((day) => Date.UTC(2027, 0, 1 + day, 2)));
  const days = stretches
    .flatMap(([from, until]) => nights(new Date(from).toISOString(), new Date(until).toISOString(), { time, timeZone }))
    .map(([date]) => Date.parse(date) / 86_400_000);
  expect(days).toEqual(Array.from({ length: 365 }, (_, at) => days[0] + at));
});

test("a holiday of the depot gets no plan", () => {
  const dates = nights("2027-01-04T00:00Z", "2027-01-07T00:00Z", { holidays: ["2027-01-05"] }).map(([date]) => date);
  expect(dates).toEqual(["2027-01-04", "2027-01-06"]);
});
