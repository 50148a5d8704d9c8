import { parse } from "csv-parse/sync";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { PLAN_FORMATS } from "../../../src/files/exports/plan-formats.js";

const HOSTILE = '=1+1 <script>"&\u0007';
const FORECAST = { expectedSeconds: 900, p50Seconds: 840, p90Seconds: 5400, chanceOfQuota: 0.9991 };
const stop = (siteId, more = {}) => ({ siteId, phase: 0, chanceOfVisit: 1, arrivalSeconds: 600.4, ...more });
const tour = (crewId, stops) => ({
  crewId,
  stops,
  phases: [{ chanceDone: 0.7 }, { chanceDone: 1 }],
  forecast: FORECAST,
});
const TOUR = tour("1", [stop("a"), stop("b", { phase: 1, chanceOfVisit: 0.3, arrivalSeconds: 3600 })]);
const CREWS = {
  returnToDepot: false,
  crews: [{ id: "1", end: { lat: 52, lon: 5 } }, { id: "2", shiftSeconds: 7200 }, { id: "3" }],
};
const CREW_TOURS = [tour("1", [stop("a")]), tour("2", [stop("b")]), tour("3", [])];
const JOBS = { goal: { kind: "complete", quota: 2 } };

/** The day starts at 01:30 on the night when Amsterdam's clocks go from 02:00 to 03:00. */
function exported(format, { problem = {}, tours = [TOUR] as object[], ...more } = {}): string {
  const sites = [
    { id: "a", name: HOSTILE, lat: 52.5, lon: -0.0000001, required: true },
    { id: "b", lat: 52.25, lon: 5.25, open: [{ fromSeconds: 0, toSeconds: 7200 }] },
  ];
  return PLAN_FORMATS[format].write({
    problem: {
      goal: { kind: "collect", quota: 1200 },
      depot: { lat: 52, lon: 5 },
      returnToDepot: true,
      travel: { kind: "straightLine" },
      sites,
      ...problem,
    },
    plan: { tours, warnings: [] },
    depotName: "Yard",
    unit: "kg",
    date: "2025-03-30",
    start: { at: new Date("2025-03-30T00:30Z"), timeZone: "Europe/Amsterdam" },
    ...more,
  });
}

describe("CSV", () => {
  const rowsOf = (day?) => parse<any>(exported("csv", day), { bom: true, columns: true });

  test("has a row for each stop, with the depot's clock, names as text and numbers as numbers", () => {
    expect(rowsOf()).toMatchObject([
      {
        order: "1",
        siteId: "a",
        name: `'${HOSTILE}`,
        lon: "-1e-7",
        arrivalSeconds: "600",
        arrivalTime: "01:40",
        required: "true",
      },
      {
        order: "2",
        siteId: "b",
        name: "",
        lat: "52.25",
        chanceOfVisit: "0.3",
        arrivalTime: "03:30",
        required: "false",
      },
    ]);
  });

  test("has the numbers of a job's rule", () => {
    const tours = [tour("1", [stop("a", { acceptUpToSeconds: [90.9, null] })])];
    expect(rowsOf({ problem: JOBS, tours })).toMatchObject([{ acceptUpToSeconds1: "90", acceptUpToSeconds2: "any" }]);
  });

  test("is cut to one crew on request", () => {
    expect(rowsOf({ problem: CREWS, tours: CREW_TOURS, crewId: "2" })).toMatchObject([{ crewId: "2", siteId: "b" }]);
    expect(() => rowsOf({ crewId: "9" })).toThrow('the plan has no crew "9", only "1"');
  });
});

describe("GeoJSON", () => {
  test("has the tour as a line and the stops as points, longitude first", () => {
    expect(JSON.parse(exported("geojson")).features).toMatchObject([
      {
        geometry: {
          type: "LineString",
          coordinates: [
            [5, 52],
            [-1e-7, 52.5],
            [5.25, 52.25],
            [5, 52],
          ],
        },
        properties: { kind: "tour" },
      },
      {
        geometry: { type: "Point", coordinates: [-1e-7, 52.5] },
        properties: { kind: "stop", order: 1, name: HOSTILE },
      },
      { geometry: { type: "Point", coordinates: [5.25, 52.25] }, properties: { siteId: "b", chanceOfVisit: 0.3 } },
    ]);
  });

  test("leaves an open tour open, and draws nothing for a crew that stays home", () => {
    const { features } = JSON.parse(exported("geojson", { problem: CREWS, tours: CREW_TOURS }));
    const lines = features.filter(({ properties }) => properties.kind === "tour");
    expect(lines.map(({ geometry }) => geometry.coordinates.length)).toEqual([3, 2]);
  });
});

test("GPX is sound XML, with waypoints before the route and no exponent in a coordinate", () => {
  const seen: string[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => void (attributes.lon && seen.push(`${name} ${attributes.lon}`)));
  parser.on("text", (text) => void (text.trim() && seen.push(text)));
  parser.write(exported("gpx")).close();
  const stops = (tag) => [`${tag} -0.0000001`, '1 =1+1 <script>"&', `${tag} 5.2500000`, "2 b"];
  expect(seen).toEqual([
    "Yard 2025-03-30",
    ...stops("wpt"),
    "Yard 2025-03-30",
    "rtept 5.0000000",
    "Start",
    ...stops("rtept"),
    "rtept 5.0000000",
    "End",
  ]);
});

test.each(["geojson", "gpx"])("%s is refused for a problem that is not on the earth", (format) => {
  expect(() => exported(format, { problem: { depot: { x: 0, y: 0 } } })).toThrow("a map needs lat and lon");
});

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

describe("a van that unloads, with a break", () => {
  const problem = { crews: [{ id: "1", capacity: 500, unloadAt: [{ name: "Tip", lat: 51, lon: 4 }] }] };
  const stops = [
    stop("a", { unloadBelow: 0 }),
    stop("b", { unloadBelow: 120, chanceOfUnloading: 0.25, returnForRest: true }),
  ];
  const tours = [{ ...tour("1", stops), breaks: [{ afterSiteId: "a", beginSeconds: 700, seconds: 1800 }] }];

  test("has its rule and its break in the CSV", () => {
    expect(parse(exported("csv", { problem, tours }), { columns: true, bom: true })).toMatchObject([
      { siteId: "a", unloadBelow: "0", returnForRest: "", breakSeconds: "" },
      { siteId: "b", unloadBelow: "120", chanceOfUnloading: "0.25", returnForRest: "true", breakSeconds: "1800" },
    ]);
  });

  test("has its place to unload on the maps", () => {
    expect(JSON.parse(exported("geojson", { problem, tours })).features.at(-1)).toMatchObject({
      geometry: { coordinates: [4, 51] },
      properties: { kind: "unload", siteId: "tip-1", name: "Tip" },
    });
    expect(exported("gpx", { problem, tours })).toContain(
      '<wpt lat="51.0000000" lon="4.0000000"><name>Unload: Tip</name>',
    );
  });
});
