import { describe, expect, it } from "vitest";
import { pricedOn } from "../support/situations.js";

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
