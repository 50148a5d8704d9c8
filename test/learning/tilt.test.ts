import { describe, expect, it } from "vitest";
import { blankSeries } from "../../src/learning/history/series.js";
import { fitTilt } from "../../src/learning/means/tilt.js";

/** Sites that were forecast at `mean` on ten days running, and held `found` on each. */
function tiltOf(sites: { mean: number; found: number }[]) {
  const history = sites.map(({ found }) => {
    const series = blankSeries(10);
    return { ...series, days: series.days.map((_, day) => day), values: series.values.fill(found) };
  });
  const factorOf = fitTilt(
    history,
    sites.map(({ mean }) => new Float64Array(11).fill(mean)),
  );
  return { rich: factorOf(100), poor: factorOf(10), empty: factorOf(0) };
}

const many = (count: number, mean: number, found = mean) => Array.from({ length: count }, () => ({ mean, found }));
const NONE = { rich: expect.closeTo(1, 9), poor: expect.closeTo(1, 9), empty: 1 };

describe("the tilt", () => {
  it("gives rich sites what they have gained on poor ones, less what chance could explain", () => {
    // Both kinds expect 1,000 in all, and miss by 5%. Each casts half of the vote, in 10 and in 100 equal parts.
    const gain = 0.05 * (1 - (1 / 10 + 1 / 100) / 4);
    expect(tiltOf([...many(10, 100, 105), ...many(100, 10, 9.5)])).toEqual({
      rich: expect.closeTo(Math.exp(gain), 9),
      poor: expect.closeTo(Math.exp(-gain), 9),
      empty: 1,
    });
  });

  it.each([
    ["all sites rise alike", [...many(10, 100, 120), ...many(100, 10, 12)]],
    ["one site alone rises", [...many(1, 100, 200), ...many(9, 100), ...many(100, 10)]],
    ["rich sites fall short", [...many(10, 100, 95), ...many(100, 10, 10.5)]],
    ["all sites are of one size", [...many(5, 100, 120), ...many(5, 100)]],
  ])("is none where %s", (_, sites) => {
    expect(tiltOf(sites)).toEqual(NONE);
  });
});
