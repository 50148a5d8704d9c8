import { describe, expect, test } from "vitest";
import { CREW_TOURS, CREWS, exported, JOBS, stop, tour } from "../../support/exported-day.js";

describe("the sheet", () => {
  const textOf = (day?) =>
    exported("html", day)
      .replace(/<[^>]+>/g, " ")
      .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
      .replace(/\s+/g, " ");

  test("holds a name as text", () => {
    expect(exported("html")).not.toContain("<script");
    expect(textOf()).toContain('=1+1 <script>"& must visit');
  });

  test("says that a stop is worth any detour where its price is beyond the shift", () => {
    const tours = [tour("1", [stop("a", { paysUpToSeconds: 7200 }), stop("b", { paysUpToSeconds: 600 })])];
    expect(textOf({ problem: { crews: [{ id: "1", shiftSeconds: 3600 }] }, tours })).toMatch(
      /100% any .* 100% 0:10:00 /,
    );
  });

  test.each([
    "As soon as you have 1,200 kg, stop: drive to the depot.",
    "Half of all days end by 01:44, and nine in ten by 04:00.",
    "The chance of the quota is >99%.",
    "By here, 70% of days are done.",
    "open 01:30–04:30",
    'Visit every stop that is marked "must visit"',
  ])("says: %s", (words) => expect(textOf()).toContain(words));

  test("has a page for each crew, with its share of the rule", () => {
    const [, first, second, third] = textOf({ problem: CREWS, tours: CREW_TOURS }).split(/: crew \d/);
    expect(first).toContain("As soon as all crews together have 1,200 kg");
    expect(second).toMatch(/your day is done.*Your shift ends at 04:30/);
    expect(third).toContain("stay home");
  });

  test("lists the longest job to accept, from the whole quota down to one job", () => {
    const tours = [tour("1", [stop("b", { acceptUpToSeconds: [90.9, null] })])];
    expect(textOf({ problem: JOBS, tours })).toMatch(/2 to do 1 to do .* any 0:01:30/);
  });

  test("moves the limits of a large quota to tables of their own, and loses none", () => {
    const acceptUpToSeconds = Array.from({ length: 10 }, (_, index) => 60 * (index + 1));
    const text = textOf({ problem: JOBS, tours: [tour("1", [stop("b", { acceptUpToSeconds })])] });
    expect(text.match(/0:\d\d:00/g)!.map((limit) => +limit.slice(2, 4))).toEqual([10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
  });

  test("states when to unload and where, what to come back for, the break and a later start", () => {
    const crew = {
      id: "1",
      capacity: 500,
      unloadAt: ["depot", { name: "North tip", lat: 52.1, lon: 5, open: [{ fromSeconds: 0, toSeconds: 7200 }] }],
      startSeconds: 600,
      shiftSeconds: 7200,
      breaks: [{ seconds: 1800, fromSeconds: 3600, toSeconds: 5400 }],
    };
    const stops = [stop("a"), stop("b", { unloadBelow: 120.2 })];
    const tours = [{ ...tour("1", stops), breaks: [{ afterSiteId: "a", beginSeconds: 3600, seconds: 1800 }] }];
    const text = textOf({ problem: { crews: [crew] }, tours });
    expect(text).toContain("Your van holds 500 kg.");
    expect(text).toContain("Where: the depot; North tip (open 01:30–04:30).");
    expect(text).toMatch(/must visit, come back .* your break comes here, at 03:30\. 2 b .* 100% 121 $/);
    expect(text).toContain('fits in the van, do not unload. That does not hold before a "must visit".');
    expect(text).toContain("Begin a break of 30 min between 03:30 and 04:00");
    expect(text).toMatch(/Start at 01:40\..*Your shift ends at 04:40\./);
  });

  test("ends the day of a van that has nowhere to unload, and says nothing of vans where none fills up", () => {
    const crews = [{ id: "1", capacity: 500, unloadAt: [] }];
    expect(textOf({ problem: { crews } })).toContain("When the van is full, your day ends.");
    expect(textOf()).not.toMatch(/van|unload|room/i);
  });

  test("on a day with no quota, sends the crew home after its last stop, and says why each is there", () => {
    const tours = [tour("1", [stop("b", { reason: "due on Friday" })])];
    const text = textOf({ problem: { goal: { kind: "collect", quota: 0 } }, tours });
    expect(text).toMatch(/After the last stop, drive to the depot\..*due on Friday/);
    expect(text).not.toContain("quota");
  });

  test("marks the jobs that are done whatever the quota says, and with no quota gives no other rule for jobs", () => {
    const sites = [
      { id: "a", mustBeDone: true },
      { id: "b", skipSeconds: 1200 },
    ];
    const text = textOf({ problem: { goal: { kind: "complete", quota: 0 }, sites } });
    expect(text).toMatch(/Do a job that is marked "always do".* a always do \d.* b always do ≤ 0:20:00/);
    expect(text).not.toContain("still to do");
  });

  test("shows a site's address, notes and contact, as text", () => {
    const details = new Map([["b", { address: "1 Mill Lane", notes: "Gate <b>4711", contact: "Caretaker, 555 0100" }]]);
    expect(textOf({ details })).toMatch(/1 Mill Lane.*Gate <b>4711 · Caretaker, 555 0100/);
  });

  test.each([
    ["de", "Sobald Sie 1.200 kg haben"],
    ["fr", "Dès que vous avez 1 200 kg"],
    ["es", "En cuanto tengas 1200 kg"],
    ["nl", "Stop zodra je 1.200 kg hebt"],
    ["pl", "Gdy tylko masz 1200 kg"],
  ])("in %s says: %s", (language, words) => {
    expect(exported("html", { language } as object)).toContain(`<html lang="${language}">`);
    expect(textOf({ language })).toContain(words);
  });

  test("gives the rule for jobs that are chosen later", () => {
    expect(textOf({ problem: JOBS, tours: [tour("1", [stop("b", { settleUpToSeconds: 3600 })])] })).toMatch(
      /pick the shortest jobs.*1:00:00/,
    );
  });
});
