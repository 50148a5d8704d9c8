import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { learn } from "../../src/learning/learn.js";
import { learnedSchema } from "../../src/learning/learned.js";
import { distributionSchema } from "../../src/model/distribution.js";
import { InputError } from "../../src/model/input-error.js";
import { about, dateAt, deviationOf, learnedFrom, madeUpHistory, sitesInARow } from "../support/made-up-history.js";

const withoutHistory = (...fields) => ({
  sites: sitesInARow(fields.length).map((site, index) => ({ ...site, ...fields[index] })),
  observations: [],
  measure: "demand",
  date: dateAt(0),
});

describe("with no history", () => {
  it("an expected value, or a min and a max, is enough to start", () => {
    const { mean, site } = learnedFrom(
      withoutHistory({ expected: 40 }, { min: 10, max: 30 }, { min: 0, expected: 10, max: 100 }),
    );
    expect([mean(0), mean(1), mean(2)]).toEqual([about(40, 1e-4), about(20, 1e-4), about(10, 1e-4)]);
    expect(deviationOf(site(0).distribution)).toEqual(about(0.5, 0.05));
    expect([site(1).distribution.values[0], site(1).distribution.values.at(-1)]).toEqual([10, 30]);
    expect(site(0).basis.source).toBe("guess");
  });

  it("a site with a blank is like the sites that have a figure", () => {
    expect(learnedFrom(withoutHistory({ expected: 40 }, {}, { demand: 40 })).mean(1)).toEqual(about(40, 1e-4));
  });

  it("and no figure at all, nothing is made up", () => {
    expect(learn(withoutHistory({})).sites).toEqual([
      {
        siteId: "0",
        chanceUnavailable: 0,
        basis: { source: "none", observations: 0, ownShare: 0, suspectedTypos: [] },
      },
    ]);
  });
});

describe("with a history", () => {
  const history = madeUpHistory(8, 40, ({ site, noise }) => (10 + 5 * site) * noise(0.3));
  const withFirstSite = (fields) => ({ ...history, sites: history.sites.with(0, { ...history.sites[0], ...fields }) });

  it("what is given by hand wins", () => {
    const demand = { values: [1, 99], probabilities: [0.5, 0.5] };
    expect(learnedFrom(withFirstSite({ demand, chanceUnavailable: 0.2 })).site(0)).toMatchObject({
      distribution: demand,
      chanceUnavailable: 0.2,
      basis: { source: "given", observations: 40 },
    });
  });

  it("a poor guess is outgrown", () => {
    expect(learnedFrom(withFirstSite({ expected: 50 })).mean(0)).toEqual(about(10, 0.15));
  });

  it("each distribution says what it rests on", () => {
    const basis = {
      source: "history",
      observations: 40,
      firstDate: dateAt(0),
      lastDate: dateAt(39),
      ownShare: about(1, 0.05),
    };
    expect(learnedFrom(history).site(0).basis).toMatchObject(basis);
  });

  it("sites that never vary are learned exactly", () => {
    const { sites } = learn(madeUpHistory(9, 20, ({ site }) => site + 1));
    expect(sites.map(({ distribution }) => distribution.values)).toEqual([[1], [2], [3], [4], [5], [6], [7], [8], [9]]);
  });

  it("a site that never varies takes nothing of the gamble next to it", () => {
    const gamble = ({ site, random }) => (site ? 10 : 100 * Number(random() < 0.2));
    const { site, dayLevel } = learnedFrom(madeUpHistory(2, 40, gamble));
    expect([site(1).distribution.values, dayLevel]).toEqual([[10], undefined]);
  });

  it("a yes or a no stays a yes or a no", () => {
    const learned = learnedFrom(
      madeUpHistory(30, 60, ({ site, random }) => Number(random() < (site < 15 ? 0.1 : 0.6))),
    );
    expect(new Set(learned.sites.flatMap(({ distribution }) => distribution.values))).toEqual(new Set([0, 1]));
    expect([learned.mean(3), learned.mean(26)]).toEqual([about(0.1, 0.6), about(0.6, 0.2)]);
  });

  it("the unit does not matter", () => {
    const inGrams = history.observations.map((row) => ({ ...row, value: row.value * 1000 }));
    expect(learnedFrom({ ...history, observations: inGrams }).mean(2)).toEqual(
      about(1000 * learnedFrom(history).mean(2), 1e-4),
    );
  });
});

describe("any history", () => {
  const value = fc.oneof(fc.constantFrom(0, 0, 1, 5e-324, 1e-200, 1e-12, 1e-9, 1e15), fc.integer({ min: 0, max: 200 }));
  const row = fc.record(
    {
      siteId: fc.constantFrom("0", "1", "2", "3"),
      date: fc.oneof(fc.nat(12), fc.integer({ min: -500, max: 15 }), fc.constant(-40_000)).map(dateAt),
      value,
      atLeast: fc.constantFrom(true, false, false),
      unavailable: fc.constantFrom(true, false, false, false),
    },
    { requiredKeys: ["siteId", "date", "value"] },
  );
  const requests = fc.record({
    sites: fc
      .constantFrom(7, 7, 0, 5e-324, 1e15)
      .map((expected) => sitesInARow(5).with(1, { id: "1", expected, tags: ["a"] })),
    observations: fc.array(row, { maxLength: 60, size: "max" }),
    measure: fc.constantFrom("demand", "demand", "serviceSeconds"),
    date: fc.constant(dateAt(10)),
    fillsUp: fc.boolean(),
  });
  const always = (check) =>
    fc.assert(fc.property(requests, check), { seed: 1, numRuns: Number(process.env.RUNS ?? 60) });

  it("gives compact distributions that a problem accepts", () => {
    always((request) => {
      const { sites, dayLevel = 1 } = learnedSchema.parse(learn(request));
      for (const { distribution } of sites)
        expect(distributionSchema.parse(distribution).values.length).toBeLessThanOrEqual(16);
      distributionSchema.parse(dayLevel);
    });
  });

  it("gives the same in any order, and without its rows from the day on", () => {
    always((request) => {
      const observations = request.observations.filter(({ date }) => date < request.date).reverse();
      expect(learn({ ...request, sites: request.sites.toReversed(), observations })).toEqual(learn(request));
    });
  });
});

describe("bad input", () => {
  const good = { siteId: "0", date: dateAt(-1), value: 1 };
  const second = (fields) => ({ observations: [good, { ...good, ...fields }] });

  it.each([
    [second({ value: -1 }), "observations[1].value"],
    [second({ value: NaN }), "observations[1].value"],
    [second({ value: undefined }), "observations[1].value: is required"],
    [second({ date: "2023-02-30" }), "observations[1].date"],
    [second({ siteId: "x" }), 'observations[1].siteId: "x" is not among the sites'],
    [second({ atleast: true }), "observations[1].atleast: is not a known field"],
    [{ observations: [good, null] }, "observations[1]"],
    [{ sites: [{ id: "0" }, { id: "0" }] }, "sites[1].id"],
    [{ sites: [{ id: "0", min: 5, max: 2 }] }, "sites[0]: must have min ≤ expected ≤ max"],
    [{ sites: [{ id: "0", lastEmptied: dateAt(1) }] }, "sites[0].lastEmptied"],
    [{ date: "tomorrow" }, "date"],
  ])("%j is refused by its field", (fault, message) => {
    const attempt = () => learn({ ...withoutHistory({}), ...fault });
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
  });
});
