import { expect, test } from "vitest";
import { clockAt, handMadeRun, report } from "../support/hand-made-run.js";

const goal = { kind: "collect", quota: 100 };
const full = (text) => report(text, { atLeast: true });
const unloaded = (tip) => `${tip} unloaded`;

test("a van unloads first if its room is below the stop's number, unless the quota needs no more than that room", () => {
  const run = (quota) =>
    handMadeRun({
      goal: { ...goal, quota },
      sites: { a: 1, b: 2 },
      crews: [{ id: "1", capacity: 10 }],
      rule: { unloadBelow: 4 },
    });
  expect([run(100).step("a 6"), run(100).step("a 7"), run(9).step("a 7")]).toEqual([
    "visit b",
    "unload depot",
    "visit b",
  ]);
  expect(run(100).step("a 7", unloaded("depot"))).toBe("visit b");
  expect(run(100).progress("a 7").crews[0]).toMatchObject({ load: 7, room: 3 });
});

test("a van goes back for the rest where its stop says so, and the two visits add up", () => {
  const { step, progress } = handMadeRun({
    goal,
    sites: { a: 1, b: 2 },
    tours: { 1: [{ siteId: "a", returnForRest: true }, "b"] },
    crews: [{ id: "1", capacity: 10 }],
  });
  expect(progress(full("a 10")).crews[0]).toMatchObject({ step: { action: "unload" }, returnsTo: "a" });
  expect(step(full("a 10"), unloaded("depot"))).toBe("visit a");
  expect(progress(full("a 10"), unloaded("depot"), "a 3")).toMatchObject({
    achieved: 13,
    crews: [{ elapsedSeconds: 3, step: { siteId: "b" } }],
  });
  expect(step("a 1", full("b 9"))).toBe("finish exhausted");
});

test("a van takes the tip that is open and on its way", () => {
  const unloadAt = [
    { id: "near", x: 6, y: 0, open: [{ fromSeconds: 0, toSeconds: 50 }] },
    { x: 20, y: 0 },
  ];
  const { step } = handMadeRun({
    goal,
    sites: { a: 5, b: 7 },
    crews: [{ id: "1", capacity: 10, unloadAt }],
    startedAt: clockAt(0),
  });
  expect([5, 60].map((seconds) => step(report("a 10", { at: clockAt(seconds) })))).toEqual([
    "unload near",
    "unload tip-2",
  ]);
});

test("with no time to unload, a van takes what fits, and a full one goes home", () => {
  const crews = [{ id: "1", capacity: 10, unloadSeconds: 50, shiftSeconds: 40 }];
  const { step } = handMadeRun({ goal, sites: { a: 5, b: 7 }, crews, rule: { unloadBelow: 5 } });
  expect([step("a 8"), step("a 10")]).toEqual(["visit b", "finish shiftOver"]);
});

test("a van with nowhere to unload finishes when it is full", () => {
  expect(
    handMadeRun({ goal, sites: { a: 1, b: 2 }, crews: [{ id: "1", capacity: 10, unloadAt: [] }] }).step("a 10"),
  ).toBe("finish full");
});

test("on a late day the break comes after an earlier stop", () => {
  const crews = [{ id: "1", breaks: [{ fromSeconds: 10, toSeconds: 25, seconds: 6 }] }];
  const { step, progress } = handMadeRun({ goal, sites: { a: 10, b: 20, c: 30 }, crews, startedAt: clockAt(0) });
  expect([step("a 1"), step("a 1", "b 1")]).toEqual(["visit b", "break b 6 10"]);
  const late = report("a 1", { at: clockAt(18) });
  expect(step(late)).toBe("break a 6 10");
  expect(progress(late, "a break").crews[0]).toMatchObject({
    elapsedSeconds: 24,
    breaksTaken: 1,
    step: { siteId: "b" },
  });
});

test("a crew that starts later has its whole shift from then", () => {
  const crews = [{ id: "1", startSeconds: 1000, shiftSeconds: 25 }];
  const { step } = handMadeRun({ goal, sites: { a: 10, b: 12, c: 13 }, crews, startedAt: clockAt(0) });
  expect([step(), step(report("a 1", { at: clockAt(1010) })), step("a 1", "b 1")]).toEqual([
    "visit a",
    "visit b",
    "finish shiftOver",
  ]);
});

test("a site that the crew lacks the skills for has no part in why its day ends", () => {
  const endWith = (sites) =>
    handMadeRun({ goal, sites: { a: 1, ...sites }, tours: { 1: ["a"] }, crews: [{ id: "1", shiftSeconds: 10 }] }).step(
      "a 1",
    );
  const locked = (x) => ({ x, skills: ["keys"] });
  expect([endWith({ near: locked(2), far: 50 }), endWith({ far: locked(50) })]).toEqual([
    "finish shiftOver",
    "finish exhausted",
  ]);
});
