import { describe, expect, it } from "vitest";
import { meanOf } from "../../src/model/outcomes.js";
import { seededRandom } from "../../src/model/random.js";
import { about, chanceOf, deviationOf, learnedFrom, madeUpHistory } from "../support/made-up-history.js";

const levelsOf = (draw) =>
  Array.from(
    { length: 400 },
    (
      (random) => () =>
        draw(random())
    )(seededRandom(7)),
  );

describe("the day level", () => {
  it("is left out when sites move independently, however few and noisy they are", () => {
    const withLevel = [1, 2, 3, 4, 5, 6, 7, 8].filter(
      (seed) => learnedFrom(madeUpHistory(6, 120, ({ noise }) => 20 * noise(0.5), seed)).dayLevel,
    );
    expect(withLevel.length).toBeLessThanOrEqual(1);
  });

  it.each([8, 60])("is told apart from the own noise of %i sites, so that neither counts twice", (sites) => {
    const levels = levelsOf((chance) => 1 + 0.25 * Math.sqrt(3) * (2 * chance - 1));
    const learned = learnedFrom(madeUpHistory(sites, 300, ({ day, noise }) => 20 * levels[day] * noise(0.5)));
    expect(deviationOf(learned.dayLevel)).toEqual(about(0.25, 0.15));
    expect(learned.average(({ distribution }) => deviationOf(distribution))).toEqual(about(0.5, 0.1));
    expect(meanOf(learned.dayLevel)).toBeCloseTo(1, 4);
  });

  it("keeps the chance of a washed-out day", () => {
    const levels = levelsOf((chance) => (chance < 0.15 ? 0.3 : 1));
    const learned = learnedFrom(madeUpHistory(30, 300, ({ day, noise }) => 20 * levels[day] * noise(0.2)));
    expect(chanceOf(learned.dayLevel, (level) => level < 0.5)).toEqual(about(0.15, 0.35));
    expect(learned.averageMean).toEqual(about(20 * (0.85 + 0.15 * 0.3), 0.08));
  });

  it("leaves a small chance of a day far worse than any on record", () => {
    const levels = levelsOf((chance) => (chance < 0.1 ? 0.6 : 1));
    const { dayLevel } = learnedFrom(madeUpHistory(30, 100, ({ day, noise }) => 20 * levels[day] * noise(0.1)));
    // One day in a hundred is the worst of a hundred.
    expect(chanceOf(dayLevel, (level) => level < 0.53)).toEqual(about(0.01, 0.8));
  });

  it("is not made up from one site's rare prize, though it is most of that day's total", () => {
    const history = madeUpHistory(12, 100, ({ site, day, noise }) =>
      site === 3 && day % 20 === 9 ? 500 : 5 * noise(0.3),
    );
    expect(learnedFrom(history).dayLevel).toBeUndefined();
  });

  it("stays positive after days on which nothing was found anywhere", () => {
    const learned = learnedFrom(madeUpHistory(10, 60, ({ day, noise }) => (day % 9 === 4 ? 0 : 20 * noise(0.2))));
    expect(learned.dayLevel.values[0]).toBeGreaterThan(0);
  });

  it("is not mistaken for the choice of sites, when crews visit rich ones on some days and poor ones on others", () => {
    const learned = learnedFrom(
      madeUpHistory(20, 100, ({ site, day, noise }) =>
        site % 2 === day % 2 ? (site % 2 ? 100 : 10) * noise(0.2) : undefined,
      ),
    );
    expect(learned.dayLevel).toBeUndefined();
    expect([learned.mean(0), learned.mean(1)]).toEqual([about(10, 0.1), about(100, 0.1)]);
  });
});
