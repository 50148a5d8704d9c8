import { describe, expect, it } from "vitest";
import { about, dateAt, learnedFrom, madeUpHistory } from "../support/made-up-history.js";

/** Six weeks of 24 sites that hold about 40 each, then a pause of ten weeks, then `later`. */
function afterAPause(later, deviation = 0.4) {
  const past = madeUpHistory(24, 42, ({ noise }) => 40 * noise(deviation));
  const rows = later.map(({ site = 0, day = 0, value }) => ({ siteId: `${site}`, date: dateAt(112 + day), value }));
  return learnedFrom({ ...past, observations: [...past.observations, ...rows], date: dateAt(119) });
}

const othersMean = (learned) => (24 * learned.averageMean - learned.mean(0)) / 23;

describe("after a pause", () => {
  it.each([0, 4, 120])("one row of %d leaves the other sites as they were", (value) => {
    expect(othersMean(afterAPause([{ value }]))).toEqual(about(40, 0.06));
  });

  it("so does one from a site that never varied", () => {
    expect(othersMean(afterAPause([{ value: 120 }], 0.01))).toEqual(about(40, 0.06));
  });

  it("a week of one site's rows says little of the others", () => {
    const week = [0, 1, 2, 3, 4, 5, 6].map((day) => ({ day, value: 4 }));
    expect(othersMean(afterAPause(week))).toEqual(about(40, 0.12));
  });

  it("a few whole days at twice the level are believed", () => {
    const days = [4, 5, 6].flatMap((day) => Array.from({ length: 24 }, (_, site) => ({ site, day, value: 80 })));
    expect(afterAPause(days).averageMean).toEqual(about(80, 0.12));
  });
});

it("no number of one site's dates pushes another's history out", () => {
  const learned = learnedFrom(
    madeUpHistory(5, 450, ({ site, day }) => (day < 30 || site === 0 ? 10 + site : undefined)),
  );
  expect(learned.site(3).basis).toMatchObject({ source: "history", observations: 30 });
  expect(learned.mean(3)).toEqual(about(13, 0.05));
  expect(learned.site(0).basis).toMatchObject({ observations: 400, firstDate: dateAt(50) });
});
