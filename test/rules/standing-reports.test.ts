import fc from "fast-check";
import { expect, it } from "vitest";
import { standingReports } from "../../src/rules/standing-reports.js";
import { clockAt, handMadeRun, report } from "../support/hand-made-run.js";

const said = (id, more = {}) => report("a 1", { id, ...more });
const idsOf = (...reports) => standingReports(reports).map(({ id }) => id);
const retraction = (id, replaces, more = {}) => report("a retracted", { id, replaces, ...more });

it("orders a crew's reports by seq, else by time, else as they came", () => {
  expect(idsOf(said("y", { seq: 2, at: clockAt(0) }), said("x", { seq: 1, at: clockAt(9) }))).toEqual(["x", "y"]);
  expect(idsOf(said("y", { at: clockAt(9) }), said("x", { at: clockAt(0) }))).toEqual(["x", "y"]);
  expect(idsOf(said("y"), said("x"))).toEqual(["y", "x"]);
});

it("compares times across offsets as instants", () => {
  const [later, earlier] = ["2027-03-01T08:00:00-05:00", "2027-03-01T12:00:00Z"];
  expect(idsOf(said("y", { at: later }), said("x", { at: earlier }))).toEqual(["x", "y"]);
});

it("merges crews by time, since each has a seq of its own", () => {
  const late = said("y", { crewId: "1", seq: 0, at: clockAt(9) });
  expect(idsOf(late, said("x", { crewId: "2", seq: 7, at: clockAt(1) }))).toEqual(["x", "y"]);
});

it("counts a report that was sent twice once", () => {
  expect(idsOf(said("x"), said("y"), said("x"))).toEqual(["x", "y"]);
});

it("puts the last of a chain of corrections in the first one's place, at its time", () => {
  const chain = [said("x", { at: clockAt(1) }), said("y", { at: clockAt(2) })];
  chain.push(said("x2", { replaces: "x", at: clockAt(3) }), said("x3", { replaces: "x2", value: 7, at: clockAt(4) }));
  expect(standingReports(chain)).toMatchObject([{ id: "x3", value: 7, at: clockAt(1) }, { id: "y" }]);
});

it("keeps only the later of two corrections of one report", () => {
  expect(idsOf(said("x"), said("x2", { replaces: "x" }), said("x3", { replaces: "x" }))).toEqual(["x3"]);
});

it("withdraws a report whose retraction came first", () => {
  expect(idsOf(retraction("undo", "x"), said("x"), said("y"))).toEqual(["y"]);
});

it("lets a correction stand in for an original that has not come", () => {
  expect(idsOf(said("x2", { replaces: "x" }))).toEqual(["x2"]);
});

it("gets through reports that replace each other in a ring", () => {
  expect(idsOf(said("x", { replaces: "y" }), said("y", { replaces: "x" }), said("z", { replaces: "x" }))).toEqual([
    "z",
  ]);
});

it("reopens a finished run when a correction takes the total under the quota", () => {
  const { step } = handMadeRun({ goal: { kind: "collect", quota: 10 }, sites: { a: 1, b: 2 } });
  expect(step("a 40", report("a 4", { replaces: "r0" }))).toBe("visit b");
  expect(step("a 40", report("a retracted", { replaces: "r0" }))).toBe("visit a");
});

it("comes out the same when numbered reports arrive late, twice or out of order", () => {
  const draft = fc.record({ value: fc.nat(9), retracts: fc.boolean(), target: fc.option(fc.nat()) });
  const runs = fc.array(draft, { minLength: 1 }).chain((drafts) => {
    const reports = drafts.map(({ value, retracts, target }, seq) => {
      if (target === null || seq === 0) return said(`r${seq}`, { seq, value });
      const replaces = `r${target % seq}`;
      return retracts ? retraction(`r${seq}`, replaces, { seq }) : said(`r${seq}`, { seq, value, replaces });
    });
    return fc.tuple(
      fc.constant(reports),
      fc.shuffledSubarray([...reports, ...reports], { minLength: 2 * reports.length }),
    );
  });
  const property = fc.property(runs, ([sent, arrived]) => {
    expect(standingReports(arrived)).toEqual(standingReports(sent));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
