import { describe, expect, it } from "vitest";
import { daysAhead } from "../../src/horizon/days-ahead.js";
import { dateAt } from "../support/made-up-history.js";
import { pricedOn, situationOn } from "../support/situations.js";

const jobs = { goal: { kind: "complete", quota: 0 } };
const van = { id: "van", shiftSeconds: 28_800 };

describe("a job with a priority and no date", () => {
  it.each(["low", "normal", "high"])("pays for a trip of its own at %s priority, however far", (priority) => {
    for (const x of [100, 1000, 10_000]) {
      expect(pricedOn(0, { job: { x, priority } }, jobs).job.skipSeconds).toBeGreaterThan(2 * x + 300);
    }
  });

  it("does so where it nearly fills the shift, and beside dated jobs elsewhere", () => {
    const long = { x: 1000, priority: "low", serviceSeconds: 26_000 };
    const { job } = pricedOn(0, { job: long, dated: { x: -1000, dueBy: 9 } }, { ...jobs, crews: [van] });
    expect(job.skipSeconds).toBeGreaterThan(2300);
  });
});

describe("a contract with no emptying on record", () => {
  const bank = { x: 10_000, visitEveryDays: 14 };

  it("pays for a trip at once, and is listed as pressing", () => {
    expect(pricedOn(0, { bank }).bank.skipSeconds).toBeGreaterThan(20_300);
    const situations = [situationOn(0, { bank })];
    expect(daysAhead({ date: dateAt(0), terms: {}, situations, planned: [] }).concerns).toEqual([
      { siteId: "bank", kind: "due", date: dateAt(0), reason: "no emptying on record", isPressing: true },
    ]);
  });

  it("gives way to one that is known to be due", () => {
    const priced = pricedOn(14, { bank, due: { ...bank, x: -10_000, lastEmptied: 0 } }, { crews: [van] });
    expect([priced.due.required, priced.bank.required, priced.warnings]).toEqual([true, undefined, []]);
  });
});
