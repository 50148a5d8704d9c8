import { describe, expect, it } from "vitest";
import { InputError } from "../../src/model/input-error.js";
import { nextStep } from "../../src/rules/next-step.js";
import { handMadeRun } from "../support/hand-made-run.js";

const collect = (quota, more = {}) =>
  handMadeRun({ goal: { kind: "collect", quota }, sites: { a: 1, b: 2, c: 3 }, ...more });

describe("collecting", () => {
  it("follows the order, and sends the crew home at the very report that meets the quota", () => {
    const { step } = collect(10);
    expect([step(), step("a 4"), step("a 4", "b 6")]).toEqual(["visit a", "visit b", "finish quotaMet"]);
  });

  it("never leaves for a quota of nothing", () => {
    expect(collect(0).step()).toBe("finish quotaMet");
  });

  it("says so when the tour runs out first", () => {
    expect(collect(10).step("a 1", "b unavailable", "c 2")).toBe("finish exhausted");
  });

  it("counts ten tenths as one, and nine as less", () => {
    const ids = [..."abcdefghijk"];
    const { step } = collect(1, { sites: Object.fromEntries(ids.map((id, x) => [id, x])) });
    const tenths = ids.map((id) => `${id} 0.1`);
    expect(step(...tenths.slice(0, 9))).toBe("visit j");
    expect(step(...tenths.slice(0, 10))).toBe("finish quotaMet");
  });

  it("adds a second pickup at one site", () => {
    expect(collect(10).step("a 4", "b 1", "a 5")).toBe("finish quotaMet");
  });

  it("goes on to required stops after the quota, and to no others", () => {
    const { step } = collect(5, { sites: { a: 1, b: 2, c: 3, d: 4, e: { x: 5, required: true }, f: 6 } });
    expect([step("a 5"), step("a 5", "e 0")]).toEqual(["visit e", "finish quotaMet"]);
  });

  it("reports how far the run has come", () => {
    const step = { action: "visit", siteId: "c" };
    expect(collect(10).progress("a 4", "b unavailable")).toEqual({
      ...{ quota: 10, achieved: 4, remaining: 6, quotaMet: false, finished: false, reportedSiteIds: ["a", "b"] },
      crews: [
        { crewId: "1", quota: 10, achieved: 4, remaining: 6, stopsLeft: 1, siteId: "b", elapsedSeconds: 2, step },
      ],
    });
  });
});

describe("a driver who leaves the order", () => {
  const long = { a: 1, b: 2, c: 3, d: 4, e: -1, f: -30, g: 50, h: 51 };

  it("goes on from a skipped stop, and is brought back to it only if still short at the end", () => {
    const { step } = collect(10);
    expect([step("b 1"), step("b 1", "c 1"), step("b 1", "c 9")]).toEqual(["visit c", "visit a", "finish quotaMet"]);
  });

  it("is not sent twice to a stop made early", () => {
    expect(collect(10).step("b 1", "a 1")).toBe("visit c");
  });

  it("is never brought back to a stop that was declined, and has not driven there", () => {
    const { step, progress } = collect(10);
    expect(step("a declined", "b 1", "c 1")).toBe("finish exhausted");
    expect(progress("c declined").crews[0]).toMatchObject({ elapsedSeconds: 0, step: { siteId: "a" } });
  });

  it("returns to the order after a side trip to a late stop nearby", () => {
    expect(collect(10, { sites: long }).step("e 1")).toBe("visit a");
  });

  it("stays in the far district that was jumped to", () => {
    expect(collect(10, { sites: long }).step("g 1")).toBe("visit h");
  });

  it("gets credit for sites that are on no tour, or in no problem", () => {
    const { step } = collect(10, { tours: { 1: ["a", "b"] } });
    expect([step("c 4"), step("c 4", "elsewhere 6")]).toEqual(["visit a", "finish quotaMet"]);
  });
});

describe("legs that cannot be driven", () => {
  const onMatrix = (...seconds) => collect(5, { travel: { kind: "matrix", seconds } });

  it("are left out, and the stop is made later if it can be", () => {
    const { step } = onMatrix([0, 1, 1, 1], [1, 0, null, 1], [1, 1, 0, 1], [1, 1, 1, 0]);
    expect([step("a 1"), step("a 1", "c 1")]).toEqual(["visit c", "visit b"]);
  });

  it("keep a crew on its tour until it has a road home", () => {
    const { step } = onMatrix([0, 1, 1, 1], [null, 0, 1, 1], [1, 1, 0, 1], [1, 1, 1, 0]);
    expect([step(), step("a 5"), step("a 5", "b 0")]).toEqual(["visit a", "visit b", "finish quotaMet"]);
  });

  it("never lead into a dead end", () => {
    const { step } = onMatrix([0, 1, 1, 1], [1, 0, 1, 1], [1, 1, 0, 1], [null, null, null, 0]);
    expect(step("a 1", "b 1")).toBe("finish exhausted");
  });
});

it("refuses a plan that was made for another problem", () => {
  const { problem, plan } = collect(5, { tours: { 1: ["a", "z"] } });
  expect(() => nextStep({ problem, plan, reports: [] })).toThrow(InputError);
  expect(() => nextStep({ problem, plan, reports: [] })).toThrow(/another problem.*"z"/);
});

it.each([
  [{ siteId: "a", kind: "visited", value: "5" }, "reports[0].value"],
  [{ siteId: "a", kind: "visited" }, "reports[0].value"],
  [{ siteId: "a", kind: "visited", value: -1 }, "reports[0].value"],
  [{ siteId: "a", kind: "visit", value: 5 }, "reports[0].kind"],
  [{ siteId: "a", kind: "unavailable", id: undefined }, "reports[0].id"],
  [{ siteId: 7, kind: "unavailable" }, "reports[0].siteId"],
])("refuses %o, and names %s", (said, field) => {
  expect(() => collect(5).step(said)).toThrow(field);
});
