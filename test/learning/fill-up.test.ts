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

/** What is learned on `day` from rows of `[day, value, other fields]` for each site. */
function learnedOn(day, rowsBySite, sites = {}) {
  return learnedFrom({
    sites: Object.keys(rowsBySite).map((id, index) => ({ id, lat: 50, lon: 8 + index / 100, ...sites[id] })),
    observations: Object.entries(rowsBySite).flatMap(([siteId, rows]) =>
      rows.map(([when, value, more]) => ({ siteId, date: dateAt(when), value, ...more })),
    ),
    measure: "demand",
    date: dateAt(day),
    fillsUp: true,
  });
}

const every = (gap, count, value) => Array.from({ length: count }, (_, index) => [index * gap, value]);

describe("a site's ceiling", () => {
  it("is all that it has ever held, where it always held just that", () => {
    const learned = learnedOn(36, { fast: every(2, 13, 60), slow: every(12, 3, 60) });
    expect([learned.mean("fast"), learned.mean("slow")]).toEqual([about(60, 0.02), about(60, 0.1)]);
  });

  it("is learned from the same find after different gaps, which then tells only that at least so much came", () => {
    const rows = [
      [0, 80],
      [4, 80],
      [6, 50],
      [13, 80],
      [15, 50],
      [25, 80],
      [27, 50],
    ];
    const { fill } = learnedOn(28, { bin: rows }).site("bin");
    expect(fill).toMatchObject({ capacity: 80, capacitySource: "learned", perDay: about(25, 0.1) });
  });

  it("is its own, where the finds scatter and the other sites never fill", () => {
    const emptied = Array(10).fill(-5);
    const history = madeUpHistory(10, 200, ({ site, day, random, noise }) => {
      if (day > 180 || (day < 180 && random() > 0.2)) return undefined;
      const gap = day - emptied[site];
      emptied[site] = day;
      return 10 * Math.min(gap, site === 0 ? 3 : Infinity) * noise(0.1);
    });
    const learned = learnedFrom({ ...history, date: dateAt(190), fillsUp: true });
    expect([learned.mean(0), learned.mean(1)]).toEqual([about(30, 0.15), about(100, 0.15)]);
  });

  it("is never passed where it is given", () => {
    const { distribution } = learnedOn(60, { bin: every(5, 6, 50) }, { bin: { capacity: 120 } }).site("bin");
    expect(distribution.values.at(-1)).toBe(120);
  });
});

it("counts an emptying once that a file and a driver both tell of, and two of one teller's twice", () => {
  const toldBy = (...sources) => sources.flatMap((source) => every(5, 6, 100).map((row) => [...row, { source }]));
  expect(learnedOn(30, { bin: toldBy("file:day#1", "run:7") }).mean("bin")).toEqual(about(100, 0.05));
  expect(learnedOn(30, { bin: toldBy("file:day#1", "file:day#2") }).mean("bin")).toEqual(about(200, 0.05));
});

it("expects something where a crew took more than was thought to be there, and left some", () => {
  const learned = learnedOn(27, { bin: [...every(5, 6, 50), [26, 40, { atLeast: true }]] }, { bin: { capacity: 200 } });
  expect(learned.site("bin").distribution.values[0]).toBeGreaterThan(10);
});

it("learns that the weekend brings more", () => {
  const stock = Array(20).fill(0);
  const history = madeUpHistory(20, 100, ({ site, day, random, noise }) => {
    const found = day % 7 < 5 && random() < 0.3 ? stock[site] : undefined;
    stock[site] += (day % 7 < 5 ? 10 : 20) * noise(0.2) - (found ?? 0);
    return found;
  });
  expect(learnedFrom({ ...history, fillsUp: true }).strengths.weekendFill).toBe(2);
});

describe("a sensor's reading", () => {
  const weekly = every(7, 4, 70);
  const large = { bin: { capacity: 400 } };

  it("tells the level, and empties nothing", () => {
    const learned = learnedOn(25, { bin: [...weekly, [24, 30, { reading: true }]] }, large);
    expect(learned.mean("bin")).toEqual(about(40, 0.02));
    expect(learned.site("bin")).toMatchObject({ lastEmptied: dateAt(21), basis: { daysSinceEmptied: 4 } });
  });

  it("may be in percent of the capacity", () => {
    const learned = learnedOn(25, { bin: [...weekly, [24, 50, { reading: true, percent: true }]] }, large);
    expect(learned.site("bin").fill).toMatchObject({ level: 200, levelDate: dateAt(24) });
  });

  it("shows the capacity, beside what a crew found the next day", () => {
    const readings = [6, 13, 20].map((day) => [day, 35, { reading: true, percent: true }]);
    expect(learnedOn(25, { bin: [...weekly, ...readings] }).site("bin").fill.capacity).toBe(200);
  });

  it("teaches the rate alone, through emptyings that nobody reported", () => {
    const readings = Array.from({ length: 28 }, (_, day) => [day, 12 * (day % 6), { reading: true }]);
    const { fill, lastEmptied } = learnedOn(28, { bin: readings }, large).site("bin");
    expect([fill.perDay, lastEmptied]).toEqual([about(12, 0.02), dateAt(24)]);
  });
});
