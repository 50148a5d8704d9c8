import fc from "fast-check";
import { expect, test } from "vitest";
import { CrewDay } from "../../src/driving/crew-day.js";
import { vehiclesOf } from "../../src/driving/vehicle.js";
import { arrivalOf } from "../support/checker/van-day.js";

const depot = { x: 0, y: 0 };

function dayOf(site, crew = {}, more = {}) {
  const sites = [{ id: "a", y: 0, demand: 1, ...site }];
  const problem: any = {
    goal: { kind: "collect", quota: 1 },
    depot,
    travel: { kind: "plane" },
    sites,
    crews: [{ id: "van", ...crew }],
    ...more,
  };
  return new CrewDay(vehiclesOf(problem)[0]);
}

test("a leg changes speed as the hour does", () => {
  const day = dayOf(
    { x: 100 },
    {},
    {
      traffic: [
        { fromSeconds: 40, speedFactor: 0.5 },
        { fromSeconds: 200, speedFactor: 2 },
      ],
    },
  );
  day.advance(0);
  // 40 s at full speed and 120 s at half. Home, 40 s at half speed leave 80 for double speed.
  expect(day.seconds).toBeCloseTo(160, 9);
  expect(day.homeAt()).toBeCloseTo(240, 9);
});

test("under any traffic, leaving later never arrives earlier", () => {
  const periods = fc.uniqueArray(fc.tuple(fc.nat(500), fc.integer({ min: 1, max: 40 })), {
    selector: ([from]) => from,
    maxLength: 6,
  });
  const property = fc.property(periods, fc.nat(300), fc.nat(400), fc.nat(100), (given, x, leaving, later) => {
    const traffic = given
      .toSorted(([a], [b]) => a - b)
      .map(([fromSeconds, tenths]) => ({ fromSeconds, speedFactor: tenths / 10 }));
    const [first, second] = [leaving, leaving + later].map((startSeconds) =>
      dayOf({ x }, { startSeconds }, { traffic }),
    );
    [first, second].forEach((day) => day.advance(0));
    expect(first.seconds).toBeCloseTo(arrivalOf({ traffic }, depot, { x, y: 0 }, leaving), 6);
    expect(second.seconds).toBeGreaterThanOrEqual(first.seconds - 1e-9);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ["is not needed by a crew that is done before its window ends", { x: 10, stopSeconds: 5 }, 15, 0],
  [
    "comes before a stop that would end after its window, once that has opened",
    { x: 10, stopSeconds: 95 },
    20 + 30 + 10 + 95,
    1,
  ],
  ["fills a wait for free", { x: 10, stopSeconds: 5, open: [{ fromSeconds: 70, toSeconds: 80 }] }, 75, 1],
])("a break %s", (_, site, seconds, breaksTaken) => {
  const day = dayOf(site, { breaks: [{ fromSeconds: 20, toSeconds: 100, seconds: 30 }] });
  day.advance(0);
  expect(day).toMatchObject({ seconds, breaksTaken });
});

test("a break comes soon enough for the next to begin in its window", () => {
  const breaks = [
    { fromSeconds: 0, toSeconds: 110, seconds: 5 },
    { fromSeconds: 0, toSeconds: 100, seconds: 30 },
  ];
  // After the stop, at 90, the long break would be in time, but would end after the short one's window.
  const day = dayOf({ x: 90 }, { breaks });
  day.advance(0);
  expect(day).toMatchObject({ seconds: 125, breaksTaken: 2 });
});
