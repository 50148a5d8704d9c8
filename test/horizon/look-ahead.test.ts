import { describe, expect, it } from "vitest";
import { lookAhead } from "../../src/horizon/look-ahead.js";
import { meanOf } from "../../src/model/outcomes.js";
import { about, dateAt } from "../support/made-up-history.js";
import { filling, pricedOn, situationOn, WORKDAYS } from "../support/situations.js";

/** A trip to a site at 1,000, and its stop. */
const ALONE = 2300;
const jobs = { goal: { kind: "complete", quota: 0 } };

it("leaves a problem as it is where no site asks anything of the weeks ahead", () => {
  const situation = situationOn(0, { a: { x: 1000 }, b: { x: 500, ...filling(10, 50, -4) } });
  expect(lookAhead(situation)).toEqual({ problem: situation.problem, warnings: [] });
});

describe("a contract", () => {
  const bank = { x: 1000, visitEveryDays: 14, lastEmptied: 0 };

  it("pays for a trip on its last day, and not before", () => {
    expect(pricedOn(13, { bank }).bank.skipSeconds).toBeLessThan(ALONE);
    const last = pricedOn(14, { bank }).bank;
    expect(last).toMatchObject({ required: true, reason: "due today" });
    expect(last.skipSeconds).toBeGreaterThan(ALONE);
  });

  it("is kept on Friday where it falls due on Sunday, and on Thursday where Friday is a holiday", () => {
    const sunday = { bank: { ...bank, lastEmptied: -1 } };
    const terms = { workingDays: WORKDAYS };
    expect(pricedOn(10, sunday, { terms }).bank.required).toBeUndefined();
    expect(pricedOn(11, sunday, { terms }).bank).toMatchObject({ required: true, reason: "due on Sunday" });
    expect(pricedOn(10, sunday, { terms: { ...terms, holidays: [dateAt(11)] } }).bank.required).toBe(true);
  });

  it("is kept on the last day that the site is open", () => {
    const openingHours = { thu: [{ from: "08:00", to: "12:00" }] };
    expect(pricedOn(10, { bank: { ...bank, openingHours } }).bank.required).toBe(true);
  });

  it("is kept early where a neighbour's takes the crew there, and not where it takes it the other way", () => {
    const due = { ...bank, lastEmptied: -3 };
    const { beside, opposite } = pricedOn(11, { due, beside: { ...bank, x: 1020 }, opposite: { ...bank, x: -1020 } });
    expect(beside.skipSeconds).toBeGreaterThan(300 + 40);
    expect(opposite.skipSeconds).toBeLessThan(300 + 2040);
  });

  it("that is broken already is priced above any trip, the more so the longer ago", () => {
    const { late, later } = pricedOn(20, { late: bank, later: { ...bank, lastEmptied: -20 } });
    expect([late.reason, later.reason]).toEqual(["6 days overdue", "3 weeks overdue"]);
    expect(late.skipSeconds).toBeGreaterThan(ALONE);
    expect(later.skipSeconds).toBeGreaterThan(late.skipSeconds);
  });

  it("draws a warning days before the shifts run out, and is then begun early", () => {
    const banks = (count) =>
      Object.fromEntries(Array.from({ length: count }, (_, at) => [at, { ...bank, stopSeconds: 3000, y: at }]));
    // A day has room for four, and there are five days.
    const crews = [{ id: "van", shiftSeconds: 2000 + 4 * 3000 + 2500 }];
    const roomy = pricedOn(10, banks(20), { crews });
    expect(roomy.warnings).toEqual([]);
    expect(Object.values(roomy).filter(({ skipSeconds }) => skipSeconds > 3500).length).toBeGreaterThanOrEqual(4);
    expect(pricedOn(10, banks(30), { crews }).warnings[0]).toMatch(
      /^At risk.*due on Monday, and the shifts may have no/,
    );
  });

  it("draws a warning where no working day or no crew can keep it", () => {
    const terms = { workingDays: WORKDAYS };
    expect(pricedOn(2, { daily: { ...bank, visitEveryDays: 2 } }, { terms }).warnings).toEqual([
      'At risk of being late: "daily", due on Sunday, and no crew can come by then.',
    ]);
    expect(pricedOn(9, { bank: { ...bank, skills: ["crane"] } }).warnings).toHaveLength(1);
  });
});

describe("overflow", () => {
  const sites = { bin: { x: 1000, ...filling(10, 50, 0) } };
  const terms = { overflowSecondsPerUnit: 1000 };

  it("pays for a trip on the day that a site is full", () => {
    expect(pricedOn(3, sites, { terms }).bin.skipSeconds).toBeLessThan(ALONE);
    expect(pricedOn(3, sites, { terms }).bin.reason).toBe("may overflow by Saturday");
    expect(pricedOn(5, sites, { terms }).bin.skipSeconds).toBeGreaterThan(ALONE);
  });

  it("is let happen where all that a site holds is worth less than the trip", () => {
    expect(pricedOn(5, sites, { terms: { overflowSecondsPerUnit: 10 } }).bin.skipSeconds ?? 0).toBeLessThan(ALONE);
  });
});

describe("a job", () => {
  it("with a due date must be done, and is worth a trip of its own only when that is near", () => {
    const job = { x: 1000, dueBy: 4 };
    expect(pricedOn(0, { job }, jobs).job).toMatchObject({ mustBeDone: true, reason: "due on Friday" });
    expect(pricedOn(0, { job }, jobs).job.skipSeconds).toBeLessThan(ALONE);
    expect(pricedOn(4, { job }, jobs).job.skipSeconds).toBeGreaterThan(ALONE);
  });

  it("goes before another of the same date by its priority, and at once if it is urgent", () => {
    const job = (priority, dueBy?) => ({ x: 1000, priority, ...(dueBy !== undefined && { dueBy }) });
    const { low, high } = pricedOn(0, { low: job("low", 0), high: job("high", 0) }, jobs);
    expect(high.skipSeconds).toBeGreaterThan(low.skipSeconds);
    const { urgent } = pricedOn(0, { urgent: job("urgent") }, jobs);
    expect([urgent.reason, urgent.skipSeconds > ALONE]).toEqual(["urgent", true]);
  });

  it("is as long as the driver who left it said", () => {
    const jobSeen = { date: dateAt(0), seconds: 9000 };
    expect(pricedOn(1, { job: { x: 1000, dueBy: 9, jobSeen } }, jobs).job).toMatchObject({
      serviceSeconds: 9000,
      reason: "seen yesterday, and left undone",
    });
  });
});

it("requires a site that asks for one visit from its date on, until it has had it", () => {
  const required = (day, lastVisited) => pricedOn(day, { a: { x: 9, visitOnceFrom: 2, lastVisited } }).a.required;
  expect([required(1, 0), required(2, 0), required(9, 1), required(9, 2)]).toEqual([undefined, true, true, undefined]);
});

describe("a plan for an earlier day", () => {
  it("empties its stops as far as it is likely to make them", () => {
    const bin = { x: 1000, demand: 80, ...filling(10, 200, -7) };
    const plannedStops = [
      ["sure", 0, 1],
      ["half", 0, 0.5],
    ];
    const { sure, half, other } = pricedOn(1, { sure: bin, half: bin, other: bin }, { plannedStops });
    expect([meanOf(sure.demand), meanOf(half.demand), other.demand]).toEqual([about(10, 1e-5), about(45, 1e-5), 80]);
  });

  it("keeps the jobs that it is likely to do", () => {
    const plannedStops = [
      ["a", 0, 0.9],
      ["b", 0, 0.2],
    ];
    const priced = pricedOn(1, { a: { x: 1 }, b: { x: 2 } }, { ...jobs, plannedStops });
    expect([priced.a, priced.b.id]).toEqual([undefined, "b"]);
    expect(priced.warnings).toEqual(['Left out 1 job that an earlier day\'s plan will do: "a".']);
  });
});

describe("looking again", () => {
  const seenOn = (day) => ({ lastVisited: day, basis: { source: "history", lastDate: dateAt(day) } });
  const town = Object.fromEntries(
    Array.from({ length: 10 }, (_, at) => [at, { x: 600 + 10 * at, demand: at < 2 ? 30 : 3, ...seenOn(99) }]),
  );
  const looked = (sites, looksAgain = true) =>
    pricedOn(100, { ...town, ...sites }, { goal: { kind: "collect", quota: 70 }, terms: { looksAgain } });

  it("prices a poor site the higher the longer it has gone unseen, and one seen lately not at all", () => {
    const poor = (day) => ({ x: 650, demand: 0, ...seenOn(day) });
    const { fresh, old, older } = looked({ fresh: poor(97), old: poor(51), older: poor(0) });
    expect([fresh.skipSeconds, old.reason]).toEqual([undefined, "not seen for 7 weeks"]);
    expect(older.skipSeconds).toBeGreaterThan(old.skipSeconds);
  });

  it("passes over a site too far off to pay, one given by hand, and every site where it is turned off", () => {
    const unseen = { x: 650, demand: 0, ...seenOn(0) };
    const { far, given } = looked({ far: { ...unseen, x: 50_000 }, given: { ...unseen, basis: { source: "given" } } });
    expect([far.skipSeconds, given.skipSeconds, looked({ unseen }, false).unseen.skipSeconds]).toEqual(
      Array(3).fill(undefined),
    );
  });
});
