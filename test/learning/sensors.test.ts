import { expect, it } from "vitest";
import { about, dateAt, learnedFrom } from "../support/made-up-history.js";

/** A bin of 1,000 that was emptied on day 0, and has a reading in percent for each day since. */
function sensed(percents, fillsUp = true) {
  const readings = percents.map((value, at) => ({ date: dateAt(at + 1), value, reading: true, percent: true }));
  return learnedFrom({
    sites: [{ id: "bin", lat: 50, lon: 8, capacity: 1000 }],
    observations: [{ date: dateAt(0), value: 200 }, ...readings].map((row) => ({ siteId: "bin", ...row })),
    measure: "demand",
    date: dateAt(percents.length + 1),
    fillsUp,
  });
}
const steady = Array.from({ length: 14 }, (_, at) => 5 * (at + 1));

it.each([[[11]], [[10, 11]], [[12]]])(
  "takes a sensor's zeros at %j, between its usual rises, for no emptying",
  (at) => {
    const { fill, lastEmptied } = sensed(steady.map((value, day) => (at.includes(day) ? 0 : value))).site("bin");
    expect([fill.perDay, fill.level, lastEmptied]).toEqual([about(50, 0.02), 700, dateAt(0)]);
  },
);

it("takes a fall for an emptying where the site fills as fast as it then rose", () => {
  expect(sensed([40, 80, 0, 40, 0, 45]).site("bin").lastEmptied).toBe(dateAt(5));
});

it("believes a sensor that leaps to full, and not one that leaps to ten times that", () => {
  const low = [2, 4, 6, 8, 10, 12, 14, 16, 18, 20];
  expect(sensed([...low, 100]).site("bin")).toMatchObject({ fill: { level: 1000 }, basis: { suspectedTypos: [] } });
  expect(sensed([...low, 1000]).site("bin").fill.level).toBe(200);
});

it("learns no reading as a find where sites do not fill up", () => {
  const learned = sensed(steady, false);
  expect([learned.mean("bin"), learned.ignored.readings]).toEqual([about(200, 0.02), 14]);
});

it.each([false, true])("drops a capacity far below the finds, also at a new site, with fillsUp %s", (fillsUp) => {
  const capacities = { a: 3, b: 3, heaped: 90, new: 3 };
  const learned = learnedFrom({
    sites: Object.entries(capacities).map(([id, capacity], at) => ({ id, capacity, lat: 50, lon: 8 + at / 100 })),
    observations: ["a", "b", "heaped"].flatMap((siteId) =>
      [0, 1, 2, 3, 4, 5].map((day) => ({ siteId, date: dateAt(day), value: 100 })),
    ),
    measure: "demand",
    date: dateAt(6),
    fillsUp,
  });
  expect([learned.mean("a"), learned.mean("heaped")]).toEqual([about(100, 0.05), about(90, 0.05)]);
  expect(learned.ignored.capacities).toEqual(["a", "b", "new"]);
});
