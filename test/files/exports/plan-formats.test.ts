import { parse } from "csv-parse/sync";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { CREW_TOURS, CREWS, exported, HOSTILE, JOBS, stop, tour } from "../../support/exported-day.js";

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
