import { describe, expect, it } from "vitest";
import { clockAt, handMadeRun, report } from "../support/hand-made-run.js";

const sites = { a: 10, b: 30, c: 15 };
const collect = { kind: "collect", quota: 9 };
const at = (seconds, text) => report(text, { at: clockAt(seconds) });
const shift = (shiftSeconds, goal, more = {}) =>
  handMadeRun({ goal, sites, crews: [{ id: "1", shiftSeconds }], startedAt: clockAt(0), ...more });

describe("the clock", () => {
  const timed = { a: { x: 10, stopSeconds: 5 }, b: { x: 30, open: [{ fromSeconds: 100, toSeconds: 200 }] }, c: 15 };
  const elapsed = (startedAt, ...said) =>
    handMadeRun({ goal: { kind: "complete", quota: 3 }, sites: timed, startedAt }).progress(...said).crews[0]
      .elapsedSeconds;

  it("runs by the model where reports have no time: legs, stops, jobs and waiting", () => {
    expect(elapsed(undefined, "a 7", "a served")).toBe(10 + 5 + 7);
    expect(elapsed(undefined, "a 7", "a served 20")).toBe(10 + 5 + 20);
    expect(elapsed(undefined, "a 7", "b 1")).toBe(100);
  });

  it("goes by the reports' times from the run's start, and on by the model", () => {
    expect(elapsed(clockAt(0), at(300, "a 7"), "c 1")).toBe(305);
  });

  it("takes the first timed report to be on time where the start is not known", () => {
    expect(elapsed(undefined, at(5000, "a 7"), at(5040, "c 1"))).toBe(15 + 40);
  });

  it("refuses a time that it cannot read", () => {
    expect(() => elapsed("soon")).toThrow(/startedAt.*"soon"/);
  });
});

describe("a shift", () => {
  it("allows a stop that gets the crew home on the very second", () => {
    expect(shift(60, collect).step("a 1")).toBe("visit b");
  });

  it("skips a stop that leaves too little time on a late day, and ends with shiftOver", () => {
    const { step } = shift(60, collect);
    expect([step(at(11, "a 1")), step(at(11, "a 1"), at(16, "c 1"))]).toEqual(["visit c", "finish shiftOver"]);
  });

  it("counts the way to the crew's own end, or none", () => {
    expect(shift(30, collect, { returnToDepot: false }).step("a 1")).toBe("visit b");
    expect(shift(30, collect, { crews: [{ id: "1", shiftSeconds: 30, end: "b" }] }).step("a 1")).toBe("visit b");
  });

  it("is over, and not exhausted, when no site beyond the tour would fit either", () => {
    const tours = { 1: ["a"] };
    expect(shift(25, collect, { tours }).step("a 1")).toBe("finish shiftOver");
    expect(shift(30, collect, { tours }).step("a 1")).toBe("finish exhausted");
  });

  it("turns down a job that would not fit", () => {
    const { step } = shift(60, { kind: "complete", quota: 1 });
    expect([step("a 40"), step("a 41")]).toEqual(["serve a", "visit b"]);
    expect(step("a 99", "b 99", "c 99")).toBe("finish shiftOver");
  });

  it("skips a stop whose shortest job would not fit, unless it is required", () => {
    const stepWith = (b) =>
      shift(70, { kind: "complete", quota: 1 }, { sites: { ...sites, b: { x: 30, ...b } } }).step("a 99");
    expect(stepWith({ serviceSeconds: { samples: [50, 10] } })).toBe("visit b");
    expect(stepWith({ serviceSeconds: { samples: [50, 11] } })).toBe("visit c");
    expect(stepWith({ serviceSeconds: 11, required: true })).toBe("visit b");
  });

  it("takes any job that fits once no later stop can be made", () => {
    const { step } = shift(60, { kind: "complete", quota: 1 }, { rule: { acceptUpToSeconds: [1] } });
    expect([step(at(40, "a 5")), step(at(41, "a 5"))]).toEqual(["visit c", "serve a"]);
  });

  it("keeps time for deferred jobs in hand", () => {
    const { step } = shift(70, { kind: "complete", quota: 1, selection: "deferred" });
    expect([step("a 10"), step("a 11"), step("a 41")]).toEqual(["visit b", "visit c", "serve a"]);
  });

  it("lets a long deferred job give way to another look while the quota is out of hand", () => {
    // Going on to b and home takes 60 s, which leaves 10 s: time for one good job, if 10 s is good.
    const goal = { kind: "complete", quota: 2, selection: "deferred" };
    const stepWith = (settleUpToSeconds) =>
      shift(70, goal, { rule: { settleUpToSeconds }, tours: { 1: ["a", "b"] } }).step("a 45");
    expect([stepWith(10), stepWith(11)]).toEqual(["visit b", "serve a"]);
  });
});

describe("opening hours", () => {
  const withHours = (...windows) => {
    const open = windows.map(([fromSeconds, toSeconds]) => ({ fromSeconds, toSeconds }));
    return handMadeRun({ goal: collect, sites: { ...sites, b: { x: 30, open } }, startedAt: clockAt(0) }).step;
  };

  it("skip a site that will have closed", () => {
    const step = withHours([0, 50]);
    expect([step(at(30, "a 1")), step(at(31, "a 1"))]).toEqual(["visit b", "visit c"]);
    expect(step(at(31, "a 1"), at(40, "c 1"))).toBe("finish exhausted");
  });

  it("wait for one that opens again", () => {
    expect(withHours([0, 50], [500, 600])(at(31, "a 1"))).toBe("visit b");
  });

  it("skip one that is closed all day", () => {
    expect(withHours()("a 1")).toBe("visit c");
  });
});
