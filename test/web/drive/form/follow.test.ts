import { expect, test } from "vitest";
import { dayOf } from "../../../../src/web/drive/day.js";
import { follow } from "../../../../src/web/drive/form/follow.js";
import { chosenForm, formAfterUndo } from "../../../../src/web/drive/form/form.js";
import { clockAt, handMadeRun, report } from "../../../support/hand-made-run.js";

const JOBS = { goal: { kind: "complete", quota: 2 }, rule: { acceptUpToSeconds: [10] } };

/** The phone's day `seconds` after the start, on a line of three sites. `step` is the service's word. */
function dayAfter(said: string[], { seconds = 0, step = { action: "visit" }, closedAt, ...more }: any = {}) {
  const { problem, plan } = handMadeRun({ sites: { a: 1, b: 2, c: 3 }, goal: { kind: "collect", quota: 99 }, ...more });
  const reports = said.map((text, index) => ({ id: `r${index}`, ...report(text) }));
  const bundle: any = {
    problem,
    plan,
    reports,
    step,
    closedAt,
    startedAt: clockAt(0),
    depot: { id: "yard", timeZone: "UTC" },
  };
  const run: any = { link: { crewId: "1" }, bundle, pending: [] };
  return dayOf(run, bundle, { directory: [], isOnline: true, now: Date.parse(clockAt(seconds)) });
}

test("a stop that is next again after a replan is not called dropped", () => {
  const waiting = follow(follow({}, dayAfter([])), dayAfter([], { step: { action: "wait" } }));
  expect(waiting).toEqual({ dropped: { action: "visit", siteId: "a" } });
  expect(follow(waiting, dayAfter([]))).toEqual({ form: { action: "visit", siteId: "a", entries: {} } });
});

test("of two stops that were dropped in turn, the one that was last on the screen is named", () => {
  const focus = [["a"], ["b"], ["c"]].reduce((last, tour) => follow(last, dayAfter([], { tours: { 1: tour } })), {});
  expect(focus).toMatchObject({ form: { siteId: "c" }, dropped: { siteId: "b" } });
});

test("the shift, which counts from a crew's own start, ends an empty form but not one that is filled in", () => {
  const crews = [{ id: "1", startSeconds: 100, shiftSeconds: 50 }];
  const { form } = follow({}, dayAfter([], { crews, seconds: 150 }));
  const late = dayAfter([], { crews, seconds: 151 });
  expect(late.step).toEqual({ action: "finish", reason: "shiftOver" });
  expect(follow({ form }, late)).toEqual({ dropped: { action: "visit", siteId: "a" } });
  expect(follow({ form: { ...form!, entries: { typed: "4" } } }, late).form?.siteId).toBe("a");
});

test("a phone whose clock is years out does not end the shift by it", () => {
  const day = dayAfter([], { crews: [{ id: "1", shiftSeconds: 50 }], seconds: 1e8 });
  expect(day.step).toEqual({ action: "visit", siteId: "a" });
});

test.each([
  [["a 60"], "visit"],
  [["a declined"], "visit"],
  [["a 60", "a served"], "serve"],
  [["a 5", "a declined"], "serve"],
])("undoing the last of %j goes back to the %s, whatever the rules say", (said, action) => {
  const day = dayAfter(said, JOBS);
  const form = formAfterUndo(day, day.said.at(-1)!);
  expect(follow({ form }, dayAfter(said.slice(0, -1), JOBS)).form).toMatchObject({ action, siteId: "a" });
});

test("what was typed for the next stop comes back after an undo has been put right", () => {
  const day = dayAfter(["a 4"]);
  const typed = { ...chosenForm(day, { action: "visit", siteId: "c" }), entries: { typed: "7" } };
  const form = { ...formAfterUndo(day, day.said[0], typed)!, savedAs: "r0" };
  expect(follow({ form }, dayAfter(["a 5"])).form).toEqual(typed);
});

test("a run that is ended sends the crew home, also with the quota met and a required stop ahead", () => {
  const home = { action: "finish", reason: "quotaMet" };
  const sites = { a: 1, b: { x: 2, required: true } };
  expect(dayAfter(["a 99"], { sites, step: home }).step).toEqual({ action: "visit", siteId: "b" });
  expect(dayAfter(["a 99"], { sites, step: home, closedAt: clockAt(9) }).step).toEqual(home);
});

test("an amount for a site that another tab found shut meanwhile is a visit of its own, and replaces nothing", () => {
  const form = { ...chosenForm(dayAfter([]), { action: "visit", siteId: "b" }), entries: { typed: "4" } };
  expect(follow({ form }, dayAfter(["b unavailable"])).form).toMatchObject({ after: "r0", isCorrection: false });
  expect(follow({ form }, dayAfter(["b 3"])).form).toMatchObject({ after: "r0", isCorrection: true });
});
