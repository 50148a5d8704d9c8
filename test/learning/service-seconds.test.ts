import { describe, expect, it } from "vitest";
import { meanOf } from "../../src/model/outcomes.js";
import { about, chanceOf, learnedFrom, madeUpHistory } from "../support/made-up-history.js";

/** Ten jobs a day at each site. Site 0 has long jobs on half of its calls, and the others on one in twenty. */
const jobs = (rowOf = (seconds) => seconds) => ({
  ...madeUpHistory(6, 60, ({ site, day, random, noise }) =>
    Array.from({ length: 10 }, () => rowOf((random() < (site ? 0.05 : 0.5) ? 30_000 : 600) * noise(0.3), day)),
  ),
  measure: "serviceSeconds",
});

describe("job times", () => {
  it("keep both their short jobs and their heavy tail", () => {
    const { site, dayLevel } = learnedFrom(jobs());
    expect(chanceOf(site(0).distribution, (seconds) => seconds < 1500)).toEqual(about(0.5, 0.12));
    expect(chanceOf(site(1).distribution, (seconds) => seconds < 1500)).toEqual(about(0.95, 0.03));
    expect(meanOf(site(0).distribution)).toEqual(about(15_300, 0.2));
    expect(meanOf(site(1).distribution, 1500)).toEqual(about(0.95 * 600 + 0.05 * 1500, 0.15));
    expect(dayLevel).toBeUndefined();
  });

  it("count every row of a day, equal ones too", () => {
    const history = { ...madeUpHistory(1, 10, () => [60, 60, 60, 600]), measure: "serviceSeconds" };
    const { distribution, basis } = learnedFrom(history).site(0);
    expect(distribution).toEqual({ values: [60, 600], probabilities: [about(0.75, 0.001), about(0.25, 0.001)] });
    expect(basis.observations).toBe(40);
  });

  it("follow a change that made all jobs slower", () => {
    const { site } = learnedFrom(jobs((seconds, day) => (day < 35 ? seconds : 3 * seconds)));
    expect(meanOf(site(1).distribution, 4500)).toEqual(about(0.95 * 1800 + 0.05 * 4500, 0.25));
  });

  it("do not fill up", () => {
    const history = {
      ...madeUpHistory(6, 20, ({ site, day }) => (day % 3 === site % 3 ? 600 : undefined)),
      measure: "serviceSeconds",
    };
    expect(learnedFrom({ ...history, fillsUp: true }).averageMean).toBe(600);
  });
});

it("mends the guess at a new job by the done jobs of its kind", () => {
  const job = (id, kind) => ({ id, lat: 50, lon: 8, tags: [kind], expected: 1000 });
  const done = Array.from({ length: 12 }, (_, at) => job(`${at}`, "boiler"));
  const learned = learnedFrom({
    sites: [...done, job("boiler", "boiler"), job("tap", "tap")],
    observations: done.map(({ id }) => ({ siteId: id, date: "2024-01-01", value: 3000 })),
    measure: "serviceSeconds",
    date: "2024-01-02",
  });
  // Twelve jobs weigh three times as much as a guess.
  expect(learned.mean("boiler")).toBeCloseTo((3 * 3000 + 1000) / 4, 0);
  expect(learned.mean("tap")).toBeCloseTo(1000, 0);
});
