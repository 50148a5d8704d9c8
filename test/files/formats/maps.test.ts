import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { FILE_LIMITS } from "../../../src/files/limits.js";
import { refusalOf, sitesIn } from "../../support/read-files.js";
import { shapefileParts, zipped, type Layer } from "../../support/shapefile.js";
import { zipOf } from "../../support/workbook.js";

const MILL = { name: "Mühle", lat: 52.1, lon: 5.1 };
const POINT = "<Point><coordinates>\n 5.1,52.1,0\n</coordinates></Point>";
const LINE = "<LineString><coordinates>5,52 5.1,52.1</coordinates></LineString>";

const kml = (body: string) =>
  `<?xml version="1.0" encoding="UTF-8"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;
const placemark = (more = "", shape = POINT) => `<Placemark id="ID_0"><name>Mühle</name>${more}${shape}</Placemark>`;
const gpx = (body: string) => `<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">${body}</gpx>`;

describe("KML", () => {
  const plain = kml(placemark());

  test.each([
    ["as it is", plain],
    ["in a KMZ", zipOf({ "doc.kml": plain, "images/pin.png": "", "__MACOSX/._doc.kml": "\0" })],
    ["with a prefix on every element", plain.replace(/<(\/?)(?=[a-z])/gi, "<$1k:").replace("xmlns=", "xmlns:k=")],
    ["with an ampersand typed as it is", kml(`<name>Bins & banks</name>${placemark()}`)],
    ["in UTF-16", iconv.encode(plain, "utf-16")],
    ["in the code page that it declares", iconv.encode(plain.replace("UTF-8", "IBM850"), "cp850")],
    ["with a pin beside an outline", kml(placemark("", `<MultiGeometry>${POINT}${LINE}</MultiGeometry>`))],
    ["with styles", kml(placemark("<open>1</open><Style><IconStyle><scale>2</scale></IconStyle></Style>"))],
  ])("gives its place %s", async (_, file) => {
    expect((await sitesIn(file)).sites).toEqual([{ id: expect.stringMatching(/^muhle-/), ...MILL }]);
  });

  test("from Google My Maps gives its columns, its layers, and a description without the columns again", async () => {
    const data = `<description><![CDATA[description: Gate &amp; lock<br>id: A7<br>capacity: 300]]></description>
      <ExtendedData><Data name="id"><value>A7</value></Data><Data name="capacity"><value>300</value></Data></ExtendedData>`;
    const folders = `<Folder><name>Glass</name>${placemark(data)}</Folder><Folder><name>Paper</name>${placemark("", LINE)}${placemark(data.replaceAll("A7", "B8"))}</Folder>`;
    const { sites, reading } = await sitesIn(kml(folders));
    expect(sites[0]).toEqual({ id: "A7", ...MILL, capacity: 300, notes: "Gate & lock", fields: { layer: "Glass" } });
    expect(reading.warnings).toEqual(["Lines and outlines, 1 in all, are no sites and were left out."]);
  });

  test("from ArcGIS gives the table in its description as columns", async () => {
    const table = "<table><tr><td>ID</td>\n<td>A7</td></tr><tr bgcolor='#fff'><td>Ward</td><td>East</td></tr></table>";
    const { sites } = await sitesIn(kml(placemark(`<description><![CDATA[${table}]]></description>`)));
    expect(sites).toEqual([{ id: "A7", ...MILL, fields: { Ward: "East" } }]);
  });

  test("with an address in place of a point gives a site that waits", async () => {
    const file = kml(placemark("<address>Mill Lane 1</address>", ""));
    const { waiting } = await sitesIn(file, {}, { missingPositions: "wait" });
    expect(waiting).toMatchObject([{ name: "Mühle", address: "Mill Lane 1" }]);
  });

  test.each([
    ["only links to a map on the web", kml("<NetworkLink><Link><href>map.kml</href></Link></NetworkLink>")],
    ["only lines or outlines", kml(placemark("", LINE))],
    ["its XML is damaged", plain.slice(0, -20)],
    ['"5,1,52,1" is not a coordinate', plain.replace("5.1,52.1,0", "5,1,52,1")],
    ["nested too deeply", kml("<Folder>".repeat(200))],
    ["20 MB at most", kml(" ".repeat(FILE_LIMITS.documentBytes))],
    ["unpacks to more than 20 MB", zipOf({ "doc.kml": kml(" ".repeat(FILE_LIMITS.documentBytes)) })],
  ])("is refused with its cause: %s", async (cause, file) => {
    expect((await refusalOf(sitesIn(file))).message).toContain(cause);
  });
});

describe("GPX", () => {
  const waypoint = (lat: string) =>
    `<wpt lat="${lat}" lon="5.1"><name>Mühle</name><desc>By the gate</desc><sym>Flag</sym></wpt>`;

  test("gives its waypoints, and leaves its tracks out", async () => {
    const track = '<trk><trkseg><trkpt lat="52" lon="5"/><trkpt lat="52.2" lon="5"/></trkseg></trk>';
    const { sites, reading } = await sitesIn(gpx(track + waypoint("52.1")));
    expect(sites).toEqual([{ id: expect.any(String), ...MILL, notes: "By the gate" }]);
    expect(reading.warnings[0]).toContain("Lines and outlines, 1 in all");
  });

  test("neither cuts a decimal comma off, nor drops a point that has no latitude", async () => {
    expect((await sitesIn(gpx(waypoint("52,1")))).sites).toMatchObject([MILL]);
    expect((await refusalOf(sitesIn(gpx(waypoint("52.1") + waypoint(""))))).issues).toMatchObject([{ row: 2 }]);
  });
});

describe("a zipped shapefile", () => {
  const layer: Layer = { points: [[5.1, 52.1]], rows: [{ ID: 7, NAME: "Mühle" }] };
  const zip = (more: Partial<Layer>) => zipped(shapefileParts("data/Banks", { ...layer, ...more }));

  test.each<Partial<Layer>>([
    {},
    { encoding: "windows-1252" },
    { encoding: "windows-1252", cpg: "ANSI 1252" },
    { encoding: "cp850", cpg: "850" },
    { encoding: "iso-8859-2", cpg: "88592" },
    {
      points: [
        [5.1, 52.1],
        [5, 52],
      ],
      rows: [...layer.rows, { ID: 8, NAME: "Gone" }],
      deletedRow: 1,
    },
  ])("gives its site with %j", async (more) => {
    expect((await sitesIn(zip(more))).sites).toEqual([{ id: "7", ...MILL }]);
  });

  test("keeps every letter of UTF-8, and gives dates as days", async () => {
    const rows = [
      { NAME: "Łódź à Ś", DUE: "20261103" },
      { NAME: "B", DUE: "" },
    ];
    const { sites } = await sitesIn(
      zip({
        points: [
          [5.1, 52.1],
          [5, 52],
        ],
        rows,
      }),
    );
    expect(sites.map(({ name, dueBy }) => [name, dueBy])).toEqual([
      ["Łódź à Ś", "2026-11-03"],
      ["B", undefined],
    ]);
  });

  test("is converted by its .prj, and asked about without one", async () => {
    // Zone 31's false easting lies on its central meridian, 3° east, and northing 0 on the equator.
    const prj =
      'PROJCS["WGS_1984_UTM_Zone_31N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],' +
      'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],' +
      'PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",3.0],' +
      'PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';
    const context = { depot: { lat: 0, lon: 3 } };
    expect((await sitesIn(zip({ points: [[500_000, 0]], prj }), {}, context)).sites).toMatchObject([
      { lat: 0, lon: 3 },
    ]);
    expect((await refusalOf(sitesIn(zip({ points: [[500_000, 0]] }), {}, context))).message).toContain(
      "--crs EPSG:32631",
    );
  });

  test("on an old datum lies where its EPSG code puts it, and is warned of where the datum is not known", async () => {
    const prj = (datum: string) =>
      `GEOGCS["Old",DATUM["${datum}",SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`;
    const [{ lat }] = (await sitesIn(zip({ prj: prj("D_Deutsches_Hauptdreiecksnetz") }))).sites;
    expect(lat).toBe((await sitesIn(zip({}), { crs: "EPSG:4314" })).sites[0].lat);
    expect(lat).not.toBeCloseTo(52.1, 3);
    expect((await sitesIn(zip({ prj: prj("D_Atlantis") }))).reading.warnings).toEqual([
      expect.stringContaining("200 m off"),
    ]);
  });

  test("is chosen from several as a sheet is, and outlines are passed over", async () => {
    const parts = { ...shapefileParts("Wards", { ...layer, shapeType: 5 }), ...shapefileParts("Glass", layer) };
    expect((await sitesIn(zipped(parts))).sites).toHaveLength(1);
    const both = zipped({ ...parts, ...shapefileParts("Paper", { ...layer, rows: [{ ID: 9 }] }) });
    expect((await refusalOf(sitesIn(both))).message).toContain("--sheet Glass or --sheet Paper");
    expect((await sitesIn(both, { sheet: "Paper" })).sites).toMatchObject([{ id: "9" }]);
  });

  test.each(["Banks.shp", "Banks.dbf"])("is refused when %s is cut short", async (part) => {
    const parts = shapefileParts("Banks", layer);
    const file = zipped({ ...parts, [part]: parts[part].subarray(0, -5) });
    expect((await refusalOf(sitesIn(file))).message).toContain("the shapefile Banks is damaged");
  });
});
