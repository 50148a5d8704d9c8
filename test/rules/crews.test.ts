import { describe, expect, it } from "vitest";
import { handMadeRun, report } from "../support/hand-made-run.js";

const twoCrews = (goal, more = {}) =>
  handMadeRun({
    goal,
    sites: { a: 1, b: 2, c: -1, d: -2 },
    crews: [{ id: "east" }, { id: "west" }],
    tours: { east: ["a", "b"], west: ["c", "d"] },
    ...more,
  });
const collect = { kind: "collect", quota: 10 };
const both = ({ stepFor }, ...said) => [stepFor("east", ...said), stepFor("west", ...said)];

describe("crews that share a quota", () => {
  it("are all sent home when their total reaches it", () => {
    expect(both(twoCrews(collect), "a 4", "c 6")).toEqual(["finish quotaMet", "finish quotaMet"]);
  });

  it("keep to their own order when they hear nothing of each other", () => {
    expect(both(twoCrews(collect), "a 4")).toEqual(["visit b", "visit c"]);
  });

  it("skip a stop that another has made", () => {
    expect(both(twoCrews(collect), report("c 1", { crewId: "east" }))).toEqual(["visit a", "visit d"]);
  });

  it("are never both told to do the last job", () => {
    const run = twoCrews({ kind: "complete", quota: 1 });
    expect(both(run, "a 5", "c 5")).toEqual(["serve a", "finish quotaMet"]);
    expect(run.progress("a 5", "c 5")).toMatchObject({ finished: false, quotaMet: false });
    expect(both(run, "a 5", "c 5", "a declined")).toEqual(["visit b", "visit d"]);
  });

  it("pool deferred offers, and each takes its own among the shortest", () => {
    const run = twoCrews({ kind: "complete", quota: 2, selection: "deferred" }, { rule: { settleUpToSeconds: 10 } });
    expect(both(run, "a 5", "c 7")).toEqual(["serve a", "serve c"]);
    expect(both(run, "a 5", "c 70", "b 6")).toEqual(["serve a", "finish quotaMet"]);
  });

  it("do not count on deferred offers for which the other's shift has no room", () => {
    // East is home at 4 s, which leaves time for one of its jobs.
    const goal = { kind: "complete", quota: 2, selection: "deferred" };
    const run = twoCrews(goal, { crews: [{ id: "east", shiftSeconds: 19 }, { id: "west" }] });
    expect(both(run, "a 10", "b 10", "c 20", "d 30")).toEqual(["serve a", "serve c"]);
  });
});

describe("crews with quotas of their own", () => {
  const run = twoCrews(collect, { crews: ["east", "west"].map((id) => ({ id, quota: 5 })) });

  it("go home one by one, and one's surplus does not fill the other's van", () => {
    expect(both(run, "a 50", "c 1")).toEqual(["finish quotaMet", "visit d"]);
    expect(run.progress("a 50", "c 1")).toMatchObject({ achieved: 51, remaining: 4, quotaMet: false });
  });

  it("must say which of them asks", () => {
    expect(() => run.step()).toThrow('crewId: must be one of the problem\'s crews: "east", "west"');
    expect(() => run.stepFor("north")).toThrow("crewId");
  });

  it("refuse a report from a crew that is not theirs", () => {
    expect(() => run.stepFor("east", report("a 1", { crewId: "north" }))).toThrow('"north"');
  });
});
