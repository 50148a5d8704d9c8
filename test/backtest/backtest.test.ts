import { describe, expect, it } from "vitest";
import { backtest } from "../../src/backtest/backtest.js";
import { InputError } from "../../src/model/input-error.js";
import { dateAt, madeUpHistory } from "../support/made-up-history.js";

/** Sites "0", "1", ... at `places` on a line through the depot. `rowOf` is as in `madeUpHistory`. */
function past(places, days, rowOf, goal = { kind: "collect", quota: 10 }) {
  const sites = places.map((x, site) => ({ id: `${site}`, x, y: 0 }));
  return {
    draftOn: () => ({ goal, depot: { x: 0, y: 0 }, travel: { kind: "plane" }, sites }),
    observations: madeUpHistory(places.length, days, rowOf).observations,
    planOptions: { effort: "quick" },
  } as any;
}
const secondsOf = (report, which) => report.days.map((day) => day[which].seconds);

describe("a backtest", () => {
  it("counts the hours lost by a plan that takes a rare prize for its mean", () => {
    // Site 0 averages about 20, but is mostly empty. Site 1, on the other side, always holds 10.
    const prizeDays = [1, 4, 12, 15, 23, 28, 31, 38];
    const report = backtest({
      ...past([900, -1000], 40, ({ site, day }) => (site ? 10 : prizeDays.includes(day) ? 100 : 0)),
      days: 11,
    });
    // The last 11 days have 2 prizes. The means plan takes 1,800 s on those, and 3,800 s on the other 9.
    expect(report).toMatchObject({ seconds: 11 * 2000, meansPlanSeconds: 2 * 1800 + 9 * 3800, withinP90: 1 });
    expect(report.savedHours).toBeCloseTo((37_800 - 22_000) / 3600);
    expect(report.savedSecondsPerDay?.mean).toBeCloseTo(15_800 / 11);
    expect(report.warnings).toEqual([]);
    // The days' savings have a deviation of 2,000 × √(18 / 110), and Student's t for 11 days is 2.228.
    expect(report.savedSecondsPerDay?.low).toBeCloseTo(15_800 / 11 - 2.228 * 2000 * Math.sqrt(18 / 110 / 11), 0);
    expect(report.verdict).toBe("saves");
    const { forecast, order, rule } = report.savedSecondsBy;
    expect([forecast + order, rule]).toEqual([15_800, 0]);
    expect(order).toBeGreaterThan(forecast);
  });

  it("credits the rule with what leaving a long job saves", () => {
    // Site 0's job is mostly short, and site 1's next to it always takes 2,000 s.
    const rowOf = ({ site, day }) => (site ? 2000 : day % 4 === 3 ? 2500 : 100);
    const report = backtest({ ...past([100, 110], 24, rowOf, { kind: "complete", quota: 1 }), days: 1 });
    expect(report.savedSecondsBy).toEqual({ forecast: 0, rule: 2700 - 2220, order: 0 });
  });

  it("does not send the plan from means to a site that is mostly shut", () => {
    const rowOf = ({ site, day }) => (site === 0 && day % 5 > 0 ? { unavailable: true } : 10);
    expect(secondsOf(backtest({ ...past([100, -150], 20, rowOf), days: 2 }), "meansPlan")).toEqual([300, 300]);
  });

  it("adds up the days of several crews", () => {
    const request = past([100, -150], 10, () => 5);
    const crews = ["a", "b"].map((id) => ({ id, shiftSeconds: 320 }));
    const report = backtest({ ...request, draftOn: () => ({ ...request.draftOn(), crews }), days: 1 });
    expect(report.days[0]).toMatchObject({ plan: { seconds: 500, shortfall: 0 }, meansPlan: { seconds: 500 } });
  });

  it("sets the fleet's own stops beside a plan that brings in as much", () => {
    // Every site always holds 7. The fleet went to the two near ones on even days, and the two far ones on odd days.
    const rowOf = ({ site, day }) => (site >> 1 === day % 2 ? 7 : undefined);
    const report = backtest({ ...past([100, 200, -500, 900], 12, rowOf), againstFleet: true, days: 2 });
    expect(report.days.map(({ fleet }) => fleet)).toMatchObject([
      { seconds: 400, amount: 14, visits: 2, plan: { seconds: 400 } },
      { seconds: 2800, amount: 14, visits: 2, plan: { seconds: 400 } },
    ]);
    expect(report.fleet).toEqual({
      days: 2,
      seconds: 3200,
      planSeconds: 800,
      savedHours: 2400 / 3600,
      verdict: "tooThin",
    });
  });

  it("calls a history too thin in which most finds had to be guessed", () => {
    const rowOf = ({ site, day }) => (site === 1 || day < 3 ? 10 : undefined);
    expect(backtest({ ...past([100, 900], 20, rowOf), days: 10 }).verdict).toBe("tooThin");
  });

  it("leaves out a site that is switched off, whatever its history", () => {
    const request = past([100, 300], 10, () => 10);
    const draftOn = () => ({ ...request.draftOn(), sites: request.draftOn().sites.slice(1) });
    expect(secondsOf(backtest({ ...request, draftOn, days: 1 }), "plan")).toEqual([600]);
  });

  it("plans each day without a look at that day or any later one", () => {
    const movedOn = (then) => past([100, -300], 20, ({ site, day }) => (site === Number(day >= then) ? 10 : 0));
    const [moved, stayed] = [movedOn(15), movedOn(Infinity)].map(
      (request) => backtest({ ...request, days: 1, to: dateAt(15) }).days[0],
    );
    expect(moved.forecast).toEqual(stayed.forecast);
    expect([stayed.plan.seconds, moved.plan.seconds, moved.meansPlan.seconds]).toEqual([200, 800, 800]);
  });

  it("tells how the forecasts held", () => {
    const report = backtest({ ...past([100, 300], 12, ({ site, day }) => (!site && day === 11 ? 0 : 10)), days: 4 });
    // Each day is forecast at 200 s. The last takes 600 s.
    expect(report).toMatchObject({ forecastToReal: expect.closeTo(800 / 1200), withinP50: 0.75, withinP90: 0.75 });
    expect(report.savedSecondsPerDay).toBeUndefined();
  });

  it("keeps the first week to learn from, and reports each day as it is done", () => {
    const progress: unknown[] = [];
    backtest({ ...past([100], 14, () => 10), onDay: ({ date }, done, total) => progress.push([date, done, total]) });
    expect(progress).toEqual([1, 2, 3, 4, 5, 6, 7].map((done) => [dateAt(6 + done), done, 7]));
  });

  it("gives the same whatever the order of the rows", () => {
    const request = { ...past([100, -150, 200], 10, ({ noise }) => [6 * noise(0.4), 6 * noise(0.4)]), days: 2 };
    expect(backtest({ ...request, observations: request.observations.toReversed() })).toEqual(backtest(request));
  });

  it("drives past a site that was shut that day", () => {
    const shutOnce = ({ site, day }) => (!site && day === 9 ? { unavailable: true } : 10);
    expect(secondsOf(backtest({ ...past([100, 300], 10, shutOnce), days: 2 }), "plan")).toEqual([200, 600]);
  });

  it("adds the real time of each job to the driving", () => {
    const jobs = past([100, 5000], 10, ({ day }) => (day === 9 ? 90 : 60), { kind: "complete", quota: 1 });
    const report = backtest({ ...jobs, days: 2 });
    expect(secondsOf(report, "plan")).toEqual([260, 290]);
    expect(secondsOf(report, "meansPlan")).toEqual([260, 290]);
  });

  it("with sites that fill up, goes to the one that is due", () => {
    // Each gains 6 a day, and the two were emptied in turn. Their means are alike, but only one holds 10.
    const bins = past([100, -150], 21, ({ site, day }) => (site === day % 2 ? 12 : undefined));
    const report = backtest({ ...bins, fillsUp: true, days: 2 });
    expect(secondsOf(report, "plan")).toEqual([300, 200]);
    expect(secondsOf(report, "meansPlan")).toEqual([500, 200]);
  });

  it("warns of days that stood in, quotas that were missed, and sites that it left out", () => {
    const rowOf = ({ site, day }) => (site === 0 || (site === 1 && day < 5) ? 4 : undefined);
    expect(backtest({ ...past([100, 200, 300], 10, rowOf), days: 2 }).warnings).toEqual([
      expect.stringContaining("At 50% of the visits"),
      expect.stringContaining("missed on 2 of the 2 days"),
      expect.stringContaining("1 in all"),
    ]);
  });

  it.each([
    [{}, 1, "the history has one"],
    [{ to: dateAt(-1) }, 5, "the history has none up to 2023-12-31"],
  ])("with %j and %i recorded days has nothing to replay", (options, days, message) => {
    const attempt = () => backtest({ ...past([100], days, () => 10), ...options });
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
  });
});
