import { describe, expect, it } from "vitest";
import { about, chanceOf, dateAt, learnedFrom, madeUpHistory } from "../support/made-up-history.js";

describe("a day with no row", () => {
  const history = madeUpHistory(10, 120, ({ site, random, noise }) =>
    site > 0 || random() < 0.25 ? 40 * noise(0.2) : undefined,
  );

  it("is not a zero", () => {
    expect(learnedFrom(history).mean(0)).toEqual(about(40, 0.08));
  });
});

describe("a history from years ago", () => {
  const old = madeUpHistory(20, 60, ({ site, noise }) => (site % 2 ? 100 : 10) * noise(0.2));
  const run = [1, 3, 5, 7, 9].map((site) => ({ siteId: `${site}`, date: dateAt(2500), value: 100 }));

  it("still tells how the sites compare after the first new run", () => {
    const learned = learnedFrom({ ...old, observations: [...old.observations, ...run], date: dateAt(2501) });
    expect([learned.mean(10), learned.mean(11)]).toEqual([about(10, 0.1), about(100, 0.1)]);
    expect(learned.site(10).basis).toMatchObject({ source: "history", observations: 60, lastDate: dateAt(59) });
  });

  it("gives way to the latest 400 recorded dates", () => {
    const { basis } = learnedFrom(madeUpHistory(1, 900, ({ day }) => (day % 2 ? undefined : 5))).site(0);
    expect(basis).toMatchObject({ observations: 400, firstDate: dateAt(100) });
  });
});

describe("a value with more left behind", () => {
  it("is a bound: a van that is often full does not make the sites look poor", () => {
    const learned = learnedFrom(
      madeUpHistory(10, 150, ({ random, noise }) => {
        const [held, room] = [50 * noise(0.4), 120 * random()];
        return held > room ? { value: room, atLeast: true } : held;
      }),
    );
    // Taken at their word, the values would average about 38.
    expect(learned.averageMean).toEqual(about(50, 0.06));
  });

  it("puts a site that always had more above its bound", () => {
    const learned = learnedFrom(
      madeUpHistory(5, 30, ({ site, noise }) => (site ? 20 * noise(0.3) : { value: 60, atLeast: true })),
    );
    expect(learned.mean(0)).toBeGreaterThan(60);
  });
});

describe("a site that was found shut", () => {
  const shut = { unavailable: true };

  it("teaches how often it is, and nothing about what it holds", () => {
    const learned = learnedFrom(
      madeUpHistory(10, 200, ({ site, random, noise }) => (site === 0 && random() < 0.3 ? shut : 40 * noise(0.2))),
    );
    expect(learned.site(0).chanceUnavailable).toEqual(about(0.3, 0.3));
    expect(learned.site(1).chanceUnavailable).toBeLessThan(0.02);
    expect(learned.mean(0)).toEqual(about(40, 0.05));
  });

  it("every Sunday is expected shut on a Sunday and open on a Monday", () => {
    const on = (days) =>
      learnedFrom(madeUpHistory(10, days, ({ site, day }) => (site < 3 && day % 7 === 6 ? shut : 40)));
    expect(on(69).site(0).chanceUnavailable).toBeGreaterThan(0.9);
    expect(on(70).site(0).chanceUnavailable).toBeLessThan(0.1);
  });

  it("every time keeps a chance of being open", () => {
    const { chanceUnavailable } = learnedFrom(madeUpHistory(5, 30, ({ site }) => (site ? 40 : shut))).site(0);
    expect(chanceUnavailable).toBeGreaterThan(0.8);
    expect(chanceUnavailable).toBeLessThan(1);
  });
});

describe("extra zeros", () => {
  const withOne = (value, days = 30) =>
    madeUpHistory(
      12,
      days,
      ({ site, day, noise }) => [20 * noise(0.3), value][Number(site === 3 && day === days - 1 && !!value)],
    );

  it.each([200, 2000, 2e7])("in a value of %d are set aside and named, and move no site", (value) => {
    const [clean, typed] = [learnedFrom(withOne(0)), learnedFrom(withOne(value))];
    expect(typed.site(3).basis.suspectedTypos).toEqual([{ date: "2024-01-30", value }]);
    expect([typed.mean(3), typed.mean(4)]).toEqual([about(clean.mean(3), 0.04), about(clean.mean(4), 0.04)]);
  });

  it("are seen in a site's first days, by the depot's range", () => {
    expect(learnedFrom(withOne(2000, 1)).mean(3)).toEqual(about(20, 0.25));
    expect(learnedFrom(withOne(2000, 2)).mean(3)).toEqual(about(20, 0.4));
  });

  it("are not seen in a prize that the site has held before", () => {
    const { site } = learnedFrom(
      madeUpHistory(12, 100, ({ site, day, noise }) => (site === 3 && day % 20 === 9 ? 500 : 5 * noise(0.3))),
    );
    expect(site(3).basis.suspectedTypos).toEqual([]);
    expect(chanceOf(site(3).distribution, (value) => value > 200)).toEqual(about(0.05, 0.35));
  });

  it("are not seen in prizes that many sites have held once", () => {
    const { sites } = learnedFrom(
      madeUpHistory(30, 40, ({ site, day, noise }) => (site === day ? 500 : 5 * noise(0.3))),
    );
    expect(sites.flatMap(({ basis }) => basis.suspectedTypos)).toEqual([]);
  });

  it("are not seen in the one prize of a site that is otherwise empty", () => {
    const { site } = learnedFrom(madeUpHistory(2, 10, ({ site, day }) => (site ? 10 : day === 4 ? 100 : 0)));
    expect(site(0).distribution.values.at(-1)).toBe(100);
  });

  it("are not seen in a day that was great everywhere", () => {
    const { sites } = learnedFrom(madeUpHistory(10, 300, ({ day, noise }) => (day === 100 ? 200 : 20) * noise(0.1)));
    expect(sites.flatMap(({ basis }) => basis.suspectedTypos)).toEqual([]);
  });
});
