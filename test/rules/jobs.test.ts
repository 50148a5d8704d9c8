import { describe, expect, it } from "vitest";
import { handMadeRun } from "../support/hand-made-run.js";

const sites = { a: 1, b: 2, c: 3, d: 4 };

describe("jobs on the spot", () => {
  const limits = { a: [10, 20], b: [15, 30], c: [25, null], d: [null, null] };
  const stops = Object.entries(limits).map(([siteId, acceptUpToSeconds]) => ({ siteId, acceptUpToSeconds }));
  const onTheSpot = (quota, more = {}) =>
    handMadeRun({ goal: { kind: "complete", quota }, sites, tours: { 1: stops }, ...more });
  const { step, progress } = onTheSpot(2);

  it("are accepted up to the stop's limit for the number still to do", () => {
    expect([step("a 20"), step("a 21")]).toEqual(["serve a", "visit b"]);
    expect([step("a 5", "a served", "b 15"), step("a 5", "a served", "b 16")]).toEqual(["serve b", "visit c"]);
  });

  it("are accepted whatever they take where the limit is null", () => {
    expect(step("a 99", "b 99", "c 1e9")).toBe("serve c");
  });

  it("end the day at the quota", () => {
    expect(step("a 5", "a served", "b 5", "b served 500")).toBe("finish quotaMet");
  });

  it("count when done against advice, or with no visit reported, and count once", () => {
    expect(progress("a 99", "a served", "a served").achieved).toBe(1);
    expect(step("a served", "b served")).toBe("finish quotaMet");
  });

  it("are gone for good when declined, or when the driver moves on", () => {
    expect([step("a 5", "a declined"), step("a 5", "b 99")]).toEqual(["visit b", "visit c"]);
  });

  it("stay at hand while the driver turns down another site", () => {
    expect([step("a 5", "d declined"), step("a 99", "b 5", "a declined")]).toEqual(["serve a", "serve b"]);
  });

  it("are passed over where nobody is home", () => {
    expect(step("a unavailable")).toBe("visit b");
  });

  it("are not forced at the last stop when it is made first", () => {
    expect(step("d 99")).toBe("visit a");
  });

  it("are forced at an early stop when the later ones are used up", () => {
    expect(step("c unavailable", "d unavailable", "a 99")).toBe("serve a");
  });

  it("use the last limit when more are to do than the plan foresaw", () => {
    expect([onTheSpot(3).step("a 20"), onTheSpot(3).step("a 21")]).toEqual(["serve a", "visit b"]);
  });

  it("are left when they take longer than falling short costs", () => {
    expect(onTheSpot(2, { shortfallSecondsPerUnit: 50 }).step("a 99", "b 99", "c 51")).toBe("visit d");
  });
});

describe("deferred jobs", () => {
  const goal = { kind: "complete", quota: 2, selection: "deferred" };
  const stops = ["a", { siteId: "b", settleUpToSeconds: 10 }, "c", { siteId: "d", settleUpToSeconds: null }];
  const { step, progress } = handMadeRun({ goal, sites, tours: { 1: stops } });

  it("are taken, shortest first, once the longest needed is within the stop's limit", () => {
    expect([step("a 10", "b 3"), step("a 10", "b 3", "b served")]).toEqual(["serve b", "serve a"]);
    expect(step("a 10", "b 3", "b served", "a served")).toBe("finish quotaMet");
    expect(step("a 11", "b 3")).toBe("visit c");
  });

  it("are never settled at a stop that has no limit", () => {
    expect(step("a 11", "b 3", "c 1")).toBe("visit d");
  });

  it("take no more driving", () => {
    expect(progress("a 10", "b 3", "b served", "a served").crews[0]).toMatchObject({ siteId: "b", elapsedSeconds: 15 });
  });

  it("are looked for again when an offer falls through", () => {
    expect([step("a 10", "b 3", "a declined"), step("a 10", "b 3", "b unavailable")]).toEqual(["visit c", "visit c"]);
  });

  it("are taken as they are when the tour ends short", () => {
    const shut = ["a unavailable", "b unavailable", "c 70", "d unavailable"];
    expect([step(...shut), step(...shut, "c served")]).toEqual(["serve c", "finish exhausted"]);
  });

  it("wait for the required stops, which may offer better", () => {
    const run = handMadeRun({ goal, sites: { ...sites, d: { x: 4, required: true } }, tours: { 1: stops } });
    expect([run.step("a 10", "b 3"), run.step("a 10", "b 3", "d 1")]).toEqual(["visit d", "serve d"]);
  });
});

describe("the paper's selection processes", () => {
  // Phase i has a budget of 10 × 2^i, and six times that for its own jobs.
  const { step } = handMadeRun({
    goal: { kind: "complete", quota: 2, selection: "deferred" },
    sites,
    tours: { 1: ["a", "b", { siteId: "c", phase: 3 }, { siteId: "d", phase: 4 }] },
    tour: { selectionBudgets: { firstSeconds: 10, growth: 2 } },
  });

  it("see a whole phase before they take its jobs, shortest first, within six budgets", () => {
    expect([step("a 1"), step("a 35", "b 25")]).toEqual(["visit b", "serve b"]);
    expect(step("a 35", "b 25", "b served")).toBe("serve a");
  });

  it("take an earlier phase's job when one budget has grown to hold it, and before driving on", () => {
    expect([step("a 80", "b 500"), step("a 81", "b 500")]).toEqual(["serve a", "visit c"]);
  });

  it("hold the sum of a process's jobs to its budget", () => {
    expect(step("a 70", "b 70", "a served")).toBe("visit c");
  });

  it("let the budgets grow on after the last site", () => {
    const seen = ["a 9000", "b 8000", "c 7000", "d 6000"];
    expect([step(...seen), step(...seen, "d served")]).toEqual(["serve d", "serve c"]);
  });
});
