import { describe, expect, it } from "vitest";
import { about, dateAt, learnedFrom, madeUpHistory } from "../support/made-up-history.js";

/** Bins that gain 10 a day until they are full, each emptied on a day in five. The last days are left to the test. */
function bins(daysToFull, lastDays = () => undefined) {
  const emptied = Array(20).fill(-5);
  const history = madeUpHistory(20, 200, ({ site, day, random, noise }) => {
    const told = lastDays(site, day);
    if (told === null || (!told && random() > 0.2)) return undefined;
    if (typeof told === "object") return told;
    const gap = day - emptied[site];
    emptied[site] = day;
    return 10 * Math.min(gap, daysToFull) * noise(0.15);
  });
  return { ...history, fillsUp: true };
}

const emptiedOn = (days) => (site, day) => (site in days && day >= days[site] ? day === days[site] || null : undefined);

describe("sites that fill up", () => {
  it("hold what has gathered since they were emptied", () => {
    const learned = learnedFrom(bins(Infinity, emptiedOn({ 0: 199, 1: 190 })));
    expect([learned.mean(0), learned.mean(1)]).toEqual([about(10, 0.1), about(100, 0.1)]);
    expect(learned.site(1).basis.daysSinceEmptied).toBe(10);
  });

  it("stop growing when the history shows them full", () => {
    const learned = learnedFrom(bins(6, emptiedOn({ 0: 160 })));
    expect(learned.strengths.daysToFull).toBe(6);
    expect(learned.mean(0)).toEqual(about(60, 0.1));
  });

  it("hold nothing on the day of their emptying", () => {
    const history = bins(Infinity, emptiedOn({ 0: 199 }));
    expect(learnedFrom({ ...history, date: dateAt(199), sameDay: true }).mean(0)).toBe(0);
    const sites = history.sites.map((site) => ({ ...site, lastEmptied: history.date }));
    expect(learnedFrom({ ...history, sites }).averageMean).toBe(0);
  });

  it("are not emptied by a crew that found them shut, or left some behind", () => {
    const yesterday = [{ unavailable: true }, { value: 30, atLeast: true }];
    const learned = learnedFrom(
      bins(Infinity, (site, day) => (day === 199 && yesterday[site]) || emptiedOn({ 0: 190, 1: 190 })(site, day)),
    );
    expect([learned.mean(0), learned.mean(1)]).toEqual([about(100, 0.1), about(70, 0.15)]);
  });

  it("are emptied by a visit whose value was mistyped", () => {
    const learned = learnedFrom(
      bins(Infinity, (site, day) => (site === 0 && day === 199 ? { value: 50_000 } : undefined)),
    );
    expect(learned.mean(0)).toEqual(about(10, 0.1));
  });

  it("are not all that rich the day after the very first run", () => {
    const learned = learnedFrom({ ...madeUpHistory(6, 1, ({ site }) => (site < 3 ? 70 : undefined)), fillsUp: true });
    expect([learned.mean(0), learned.mean(5)]).toEqual([about(10, 0.01), about(70, 0.01)]);
  });
});
