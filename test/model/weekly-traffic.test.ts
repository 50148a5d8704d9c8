import { expect, test } from "vitest";
import { trafficFrom } from "../../src/model/weekly-traffic.js";

const pairs = (start: string, periods: any[], zone = "UTC") =>
  trafficFrom(new Date(start), zone, periods).map(({ fromSeconds, speedFactor }) => [fromSeconds / 3600, speedFactor]);

test("a rush hour counts from the run's start, on its weekdays alone", () => {
  const rush = [{ days: ["fri"], from: "07:00", to: "09:30", speedFactor: 0.5 }];
  expect(pairs("2026-03-06T08:00Z", rush)).toEqual([
    [0, 0.5],
    [1.5, 1],
  ]);
  expect(pairs("2026-03-07T08:00Z", rush)).toEqual([]);
});

test("the later of two periods wins, and one may pass midnight", () => {
  const periods = [
    { days: ["thu"], from: "22:00", to: "06:00", speedFactor: 1.5 },
    { days: ["fri"], from: "02:00", to: "03:00", speedFactor: 0.5 },
  ];
  expect(pairs("2026-03-06T01:00Z", periods)).toEqual([
    [0, 1.5],
    [1, 0.5],
    [2, 1.5],
    [5, 1],
  ]);
});

test("periods keep to the wall clock when it goes forward", () => {
  const sunday = [{ days: ["sun"], from: "08:00", to: "09:00", speedFactor: 0.8 }];
  expect(pairs("2026-03-29T00:00+01:00", sunday, "Europe/Vienna")).toEqual([
    [7, 0.8],
    [8, 1],
  ]);
});
