import { describe, expect, it } from "vitest";
import { clockAt, handMadeRun, report } from "../support/hand-made-run.js";

const collect = { kind: "collect", quota: 9 };
const at = (seconds, text) => report(text, { at: clockAt(seconds) });

describe("a required stop ahead", () => {
  // From a at 10 s, b is reached at 30 s, and home at 60 s.
  const closingAt = (toSeconds) => ({ x: 30, required: true, open: [{ fromSeconds: 0, toSeconds }] });
  const must = { x: 30, required: true };
  const run = (goal, b, shiftSeconds, more = {}) =>
    handMadeRun({
      goal,
      sites: { a: 10, c: -5, b },
      crews: [{ id: "1", shiftSeconds }],
      startedAt: clockAt(0),
      ...more,
    });
  const onTheSpot = { kind: "complete", quota: 2 };
  const deferred = { kind: "complete", quota: 1, selection: "deferred" };
  const tours = { 1: ["a", "b"] };

  it.each([
    ["closing time", closingAt(50), undefined],
    ["shift", must, 80],
  ])("makes the crew turn down a job that would cost it, by its %s", (_, b, shiftSeconds) => {
    const { step } = run(onTheSpot, b, shiftSeconds, { tours });
    expect([step("a 20"), step("a 21")]).toEqual(["serve a", "visit b"]);
  });

  it("lets a job fill the wait for it to open", () => {
    const b = { ...must, open: [{ fromSeconds: 70, toSeconds: 70 }] };
    const { step } = run(onTheSpot, b, 100, { tours });
    expect([step("a 40"), step("a 41")]).toEqual(["serve a", "visit b"]);
  });

  it("costs no job once it is out of reach anyway", () => {
    expect(run(onTheSpot, closingAt(50), undefined, { tours }).step(at(31, "a 500"))).toBe("serve a");
  });

  it.each([
    ["closing time", closingAt(65), undefined],
    ["shift", must, 95],
  ])("makes a late crew skip the stops before it, by its %s", (_, b, shiftSeconds) => {
    const { step } = run(collect, b, shiftSeconds);
    expect([step(at(15, "a 1")), step(at(16, "a 1"))]).toEqual(["visit c", "visit b"]);
  });

  it("keeps a punctual crew on a tour that is quicker than the straight way", () => {
    const seconds = [
      [0, 1, 9, 3],
      [1, 0, 1, 9],
      [1, 1, 0, 1],
      [1, 1, 1, 0],
    ];
    const travel = { kind: "matrix", seconds };
    expect(run(collect, closingAt(3), undefined, { travel }).step()).toBe("visit a");
  });

  it("is made before deferred jobs, which get the time that is left", () => {
    const { step } = run(deferred, must, 80, { tours, rule: { settleUpToSeconds: null } });
    expect([step("a 20", "b 99"), step("a 21"), step("a 21", "b 99")]).toEqual([
      "serve a",
      "visit b",
      "finish shiftOver",
    ]);
  });

  it("does not void a deferred offer by closing early", () => {
    const { step } = run(deferred, closingAt(30), undefined, { tours, rule: { settleUpToSeconds: null } });
    expect(step("a 50", "b 99")).toBe("serve a");
  });

  it("makes the paper's selection put a job off", () => {
    const tour = { selectionBudgets: { firstSeconds: 100, growth: 2 } };
    const { step } = run(deferred, closingAt(50), undefined, { tours: { 1: ["a", { siteId: "b", phase: 1 }] }, tour });
    expect([step("a 20"), step("a 21"), step("a 21", "b unavailable")]).toEqual(["serve a", "visit b", "serve a"]);
  });
});
