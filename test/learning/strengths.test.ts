import { describe, expect, it } from "vitest";
import { about, dateAt, learnedFrom, madeUpHistory } from "../support/made-up-history.js";

describe("strengths chosen by rolling validation", () => {
  it("remember long, and believe in no pattern, where nothing changes", () => {
    const learned = learnedFrom(madeUpHistory(40, 140, ({ site, noise }) => (10 + site) * noise(0.5)));
    expect(learned.strengths.halfLifeDays).toBeGreaterThan(100);
    expect(Math.abs(learned.strengths.siteWeekday)).toBeLessThan(0.15);
    expect(Math.abs(learned.strengths.carryOver)).toBeLessThan(0.05);
    expect(learned.averageMean).toEqual(about(29.5, 0.03));
  });

  it("forget fast where sites change places", () => {
    const truth = (site, day) => (Math.floor((day + site) / 40) % 2 === 0 ? 10 : 40);
    const learned = learnedFrom(madeUpHistory(80, 140, ({ site, day, noise }) => truth(site, day) * noise(0.2)));
    expect(learned.strengths.halfLifeDays).toBeLessThan(8);
    expect([learned.mean(10), learned.mean(50)]).toEqual([about(40, 0.25), about(10, 0.4)]);
  });

  it("carry a steady rise forward", () => {
    const learned = learnedFrom(madeUpHistory(30, 60, ({ day, noise }) => (20 + day) * noise(0.3)));
    expect(learned.strengths.trend).toBeGreaterThan(0.7);
    expect(learned.averageMean).toEqual(about(80, 0.05));
  });

  it("do not take two washed-out days at the end of a short history for a fall", () => {
    const levels = [1.2, 0.8, 1.3, 0.9, 1.1, 0.7, 1.2, 1.3, 0.8, 1.1, 0.9, 1.2, 0.4, 0.5];
    const learned = learnedFrom(madeUpHistory(30, 14, ({ day, noise }) => 20 * levels[day] * noise(0.1)));
    expect(learned.averageMean).toEqual(about((20 * levels.reduce((sum, level) => sum + level)) / 14, 0.03));
  });

  it("do not carry a rise on through years with no history", () => {
    const history = madeUpHistory(30, 60, ({ day, noise }) => (20 + day) * noise(0.3));
    expect(learnedFrom({ ...history, date: dateAt(2000) }).averageMean).toEqual(about(80, 0.15));
  });

  it("know the depot's weekend", () => {
    const history = madeUpHistory(20, 56, ({ day, noise }) => (day % 7 < 5 ? 10 : 50) * noise(0.3));
    expect(learnedFrom(history).averageMean).toEqual(about(10, 0.08));
    expect(learnedFrom({ ...history, date: dateAt(61) }).averageMean).toEqual(about(50, 0.08));
  });

  it("know that parks fill at weekends and offices on workdays, though the total never moves", () => {
    const history = madeUpHistory(
      20,
      84,
      ({ site, day, noise }) => (site % 2 === Number(day % 7 < 5) ? 40 : 10) * noise(0.3),
    );
    const [monday, saturday] = [84, 89].map((day) => learnedFrom({ ...history, date: dateAt(day) }));
    expect([monday.mean(1), saturday.mean(1)]).toEqual([about(40, 0.15), about(10, 0.35)]);
    expect([monday.mean(0), saturday.mean(0)]).toEqual([about(10, 0.35), about(40, 0.15)]);
  });

  it("see that a rich day at a site is followed by a poor one", () => {
    const misses = Array(60).fill(0);
    const learned = learnedFrom(
      madeUpHistory(60, 100, ({ site, noise }) => 20 * (1 + (misses[site] = -0.5 * misses[site] + noise(0.25) - 1))),
    );
    expect(-learned.strengths.carryOver).toEqual(about(0.5, 0.15));
  });
});

describe("shrinkage", () => {
  it("does not take a lucky site for a good one", () => {
    const learned = learnedFrom(madeUpHistory(80, 20, ({ random, noise }) => (random() < 0.2 ? 100 * noise(0.1) : 0)));
    // Twenty days' own averages have a standard deviation of 9 about the true 20, so the luckiest is near 40.
    expect(Math.max(...learned.sites.map(({ siteId }) => learned.mean(siteId)))).toBeLessThan(30);
  });

  it("leaves a site that is truly unlike the rest its own mean", () => {
    const learned = learnedFrom(madeUpHistory(30, 30, ({ site, noise }) => (site === 7 ? 500 : 10) * noise(0.2)));
    expect([learned.mean(7), learned.mean(8)]).toEqual([about(500, 0.1), about(10, 0.12)]);
  });

  it("gives a new site what its neighbours hold", () => {
    const learned = learnedFrom(
      madeUpHistory(60, 30, ({ site, noise }) => (site % 30 === 15 ? undefined : (site < 30 ? 10 : 100) * noise(0.3))),
    );
    expect([learned.mean(15), learned.mean(45)]).toEqual([about(10, 0.15), about(100, 0.15)]);
    expect(learned.site(15).basis).toMatchObject({ source: "similarSites", observations: 0, ownShare: 0 });
  });

  it("goes by tags where they tell more than nearness", () => {
    const history = madeUpHistory(60, 30, ({ site, noise }) =>
      site === 20 ? undefined : (site % 4 ? 10 : 100) * noise(0.3),
    );
    const sites = history.sites.map((site, index) => ({ ...site, tags: [index % 4 ? "street" : "supermarket"] }));
    expect(learnedFrom({ ...history, sites }).mean(20)).toEqual(about(100, 0.15));
  });
});
