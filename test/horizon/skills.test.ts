import { describe, expect, it } from "vitest";
import { daysAhead } from "../../src/horizon/days-ahead.js";
import { scheduleOf } from "../../src/horizon/schedule.js";
import { dateAt } from "../support/made-up-history.js";
import { pricedOn, situationOn } from "../support/situations.js";

const crews = ["a", "b", "c", "d"].map((id) => ({ id, shiftSeconds: 28_800, skills: id === "a" ? ["gas"] : [] }));
const fleet = { goal: { kind: "complete", quota: 0 }, crews };

describe("jobs that one crew of four can do, two to a shift, within three days", () => {
  const gas = (count) => ({
    ...Array.from({ length: count }, (_, y) => ({ x: 500, y, serviceSeconds: 10_000, skills: ["gas"], dueBy: 2 })),
  });

  it("are begun today where there are six", () => {
    const { rota } = scheduleOf(situationOn(0, gas(6), fleet), "quick")!;
    expect(rota.trips.slice(0, 3).map((trips) => trips.flatMap(({ stops }) => stops).length)).toEqual([2, 2, 2]);
    const { warnings, ...sites } = pricedOn(0, gas(6), fleet);
    expect(Object.values(sites).filter(({ skipSeconds }) => skipSeconds > 1300).length).toBeGreaterThanOrEqual(2);
    expect(warnings).toEqual([]);
  });

  it("draw a warning, and call for another crew, where there are eight", () => {
    expect(pricedOn(0, gas(8), fleet).warnings).toEqual([expect.stringMatching(/on Wednesday, and the shifts may/)]);
    const situations = [situationOn(0, gas(8), fleet)];
    const { days } = daysAhead({ date: dateAt(0), terms: {}, situations, planned: [] });
    expect(days[2].moreCrews).toBe(1);
  });
});

describe("a job that no crew can do", () => {
  const warningsOf = (job) => pricedOn(0, { job: { x: 500, ...job } }, fleet).warnings;

  it("draws a warning once it is longer than a shift, with its stop and its drive", () => {
    expect(warningsOf({ dueBy: 2, serviceSeconds: 28_800 - 1300 })).toEqual([]);
    expect(warningsOf({ dueBy: 2, serviceSeconds: 28_800 - 1299 })).toEqual([
      'At risk of being late: "job", due on Wednesday, and it takes longer than any shift.',
    ]);
  });

  it.each([{ dueBy: 2 }, { dueBy: -3 }, { priority: "low" }])("draws one for want of skills, with %o", (terms) => {
    expect(warningsOf({ ...terms, skills: ["crane"] })).toEqual([expect.stringMatching(/no crew has the skills/)]);
  });
});
