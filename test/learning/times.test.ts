import { describe, expect, it } from "vitest";
import { drivenLegsOf } from "../../src/learning/times/driven-legs.js";
import { learnTimes } from "../../src/learning/times/learn-times.js";
import { seededRandom } from "../../src/model/random.js";
import { trafficFrom } from "../../src/model/weekly-traffic.js";
import { about, dateAt } from "../support/made-up-history.js";

/** Legs of 1 to 15 minutes, three an hour from 07:00 to 16:00, whose drives and stops each stray by up to a quarter. */
function drive(days: number, slowness: (day: number, hour: number) => number, stop: number, seed = 1) {
  const random = seededRandom(seed);
  const stray = () => 0.75 + random() / 2;
  return Array.from({ length: days * 27 }, (_, index) => {
    const [day, hour, driveSeconds] = [Math.floor(index / 27), 7 + (index % 9), 60 + 840 * random()];
    return {
      date: dateAt(day),
      hour,
      driveSeconds,
      seconds: driveSeconds * slowness(day, hour) * stray() + stop * stray(),
    };
  });
}

const speedAt = ({ traffic }, day: number, time: string) =>
  trafficFrom(new Date(`${dateAt(day)}T${time}Z`), "UTC", traffic).find(({ fromSeconds }) => fromSeconds === 0)
    ?.speedFactor ?? 1;

describe("learning times", () => {
  it("tells slow roads from long stops", () => {
    const learned = learnTimes(
      drive(15, () => 1.3, 240),
      0,
    );
    expect(learned.stopSeconds).toEqual(about(240, 0.08));
    expect(speedAt(learned, 0, "10:30")).toEqual(about(1 / 1.3, 0.04));
  });

  it("finds the workdays' rush hour, and none at the weekend", () => {
    const learned = learnTimes(
      drive(42, (day, hour) => (day % 7 < 5 && hour === 8 ? 2 : 1), 120),
      120,
    );
    expect(speedAt(learned, 2, "08:30")).toEqual(about(0.5, 0.08));
    expect(speedAt(learned, 2, "11:30")).toEqual(about(1, 0.06));
    expect(speedAt(learned, 5, "08:30")).toEqual(about(1, 0.1));
  });

  it("seldom finds anything where all is as stated", () => {
    const results = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((seed) =>
      learnTimes(
        drive(10, () => 1, 180, seed),
        180,
      ),
    );
    expect(
      results.filter(({ traffic, stopSeconds }) => traffic.length > 0 || stopSeconds !== 180).length,
    ).toBeLessThanOrEqual(2);
  });

  it("is not misled by lunches that nobody reported", () => {
    const legs = drive(15, () => 1.3, 240).map((leg, at) => ({
      ...leg,
      seconds: leg.seconds + (at % 27 === 5 ? 2700 : 0),
    }));
    const learned = learnTimes(legs, 0);
    expect(learned.stopSeconds).toEqual(about(240, 0.1));
    expect(speedAt(learned, 0, "12:30")).toEqual(about(1 / 1.3, 0.08));
  });

  it("takes a site's own time at its stop as given", () => {
    const own = drive(10, () => 1, 0, 2).map((leg) => ({ ...leg, seconds: leg.seconds + 900, stopSeconds: 900 }));
    expect(learnTimes([...own, ...drive(10, () => 1, 200)], 0).stopSeconds).toEqual(about(200, 0.1));
  });

  it("waits for three days", () => {
    expect(
      learnTimes(
        drive(2, () => 2, 600),
        0,
      ),
    ).toEqual({ legs: 54, days: 2, enough: false, traffic: [] });
  });
});

describe("a day's legs", () => {
  const startedAt = new Date("2026-03-02T08:00:00Z");
  const sites = ["a", "b", "c", "d"].map((id, at) => ({ id, x: 100 * (at + 1), y: 0, demand: 1 }));
  function legsOf(said: [kind: string, siteId: string, seconds?: number][], more = {}) {
    const problem: any = {
      goal: { kind: "collect", quota: 9 },
      depot: { x: 0, y: 0 },
      travel: { kind: "plane" },
      sites,
      ...more,
    };
    const reports: any = said.map(([kind, siteId, seconds], id) => ({
      id,
      kind,
      siteId,
      at: seconds && new Date(+startedAt + 1000 * seconds).toISOString(),
    }));
    return drivenLegsOf({ problem, reports, startedAt, timeZone: "Europe/Vienna", ownStopSeconds: new Map() });
  }

  it("run from one report to the next, on the depot's clock", () => {
    expect(
      legsOf([
        ["visited", "a", 900],
        ["declined", "b", 910],
        ["unavailable", "c", 1200],
      ]),
    ).toEqual([{ date: "2026-03-02", hour: 9, driveSeconds: 200, seconds: 300 }]);
  });

  it("leave out a break, a trip to unload, a wait for opening and a report with no time", () => {
    expect(
      legsOf([
        ["visited", "a", 100],
        ["break", "a", 2000],
        ["visited", "b", 2150],
      ]),
    ).toMatchObject([{ seconds: 150 }]);
    expect(
      legsOf([
        ["visited", "a", 100],
        ["unloaded", "depot", 300],
        ["visited", "b", 600],
        ["visited", "c"],
      ]),
    ).toEqual([]);
    const opensLate = sites.with(1, { ...sites[1], open: [{ fromSeconds: 500, toSeconds: 900 }] } as any);
    expect(
      legsOf(
        [
          ["visited", "a", 100],
          ["visited", "b", 520],
        ],
        { sites: opensLate },
      ),
    ).toEqual([]);
  });

  it("are none when the day was typed in afterwards", () => {
    expect(
      legsOf([
        ["visited", "a", 100],
        ["visited", "b", 110],
        ["visited", "c", 170],
        ["visited", "d", 180],
      ]),
    ).toEqual([]);
  });
});
