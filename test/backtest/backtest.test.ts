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
