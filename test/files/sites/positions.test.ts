import { expect, test } from "vitest";
import { refusalOf, sitesIn } from "../../support/read-files.js";

const placeIn = async (file, options = {}, context = {}) => {
  const [{ lat, lon }] = (await sitesIn(file, options, context)).sites;
  return [+lat.toFixed(4), +lon.toFixed(4)];
};
/** In UTM zone 31, 500,000 m east is the meridian of 3°, and 45° north lies 0.9996 × 4,984,944 m from the equator. */
const UTM = { x: 500000, y: 4982950, context: { depot: { lat: 45.01, lon: 3 } } };

test.each([
  ["Coordonnées géographiques", "52.125, 5.25"],
  ["lat, lon", "52,125 5,25"],
  ["lon/lat", "5.25,52.125"],
  ["coordonneesXY", "[5.25, 52.125]"],
  ["geo_point_2d", "[52.125, 5.25]"],
  ["WKT", "POINT (5.25 52.125)"],
  ["the_geom", "SRID=4326;MULTIPOINT Z ((5.25 52.125 3))"],
  ["GPS", "52°07'30\"N 5°15'00\"E"],
  ["GPS", "5.25E 52.125N"],
  ["Location 1", "12 Mill St (52.125, 5.250)"],
  ["anything", "POINT(5.25 52.125)"],
])("one column, %s, is read from %s", async (header, cell) => {
  expect(await placeIn(`id\t${header}\na\t${cell}`)).toEqual([52.125, 5.25]);
});

test("a column called Position that holds words does not hide X and Y", async () => {
  expect(await placeIn("Position,X,Y\nby the door,5.1,52.1")).toEqual([52.1, 5.1]);
});

test("a column called Point that repeats the position is no name", async () => {
  expect((await sitesIn("id,lat,lon,Point\na,52.1,5.1,POINT (5.1 52.1)")).sites).toEqual([
    { id: "a", lat: 52.1, lon: 5.1 },
  ]);
});

test("south and west are negative", async () => {
  expect(await placeIn("lat;lon\n33°30'S;−70,5", {}, { depot: undefined })).toEqual([-33.5, -70.5]);
});

test.each([
  ["lat,lon\n52.1,5.1\n,5.1", "row 3, lat: is empty"],
  ["lat,lon\n52.1,5.1\n0,0", "row 3: 0, 0 lies in the Atlantic"],
  ["lat,lon\n52.1,5.1\n521,5.1", "row 3: the latitude 521 is not between"],
  ["lat,lon\n52.1,5.1\n52.1,5.1\n5.1,52.1", "row 4: lat and lon look swapped"],
  ["id;position\na;52,1", 'row 2, position: "52,1" is not a position'],
  ["id;wkt\na;POLYGON ((5 52, 5 53, 6 52, 5 52))", "row 2, wkt: is a polygon"],
  [
    "lat;lon\n52.100.123;5.100.456",
    "row 2: 5100456 and 52100123 are not degrees of longitude and latitude, and seem to have lost their decimal point",
  ],
])("%j is refused with its row", async (file, message) => {
  expect((await refusalOf(sitesIn(file))).message).toContain(message);
});

test("swapped columns are refused, until the user says which way round they are", async () => {
  const file = "lat,lon\n5.1,52.1";
  expect((await refusalOf(sitesIn(file))).message).toMatch(
    /look swapped: as written .* km from the depot, and swapped 0 km. Give --coordinates swapped/,
  );
  expect(await placeIn(file, { coordinates: "swapped" })).toEqual([52.1, 5.1]);
  expect(await placeIn(file, { coordinates: "asWritten" })).toEqual([5.1, 52.1]);
});

test("metres are refused with the projection that fits, and that settles it", async () => {
  const file = `x,y\n${UTM.x},${UTM.y}`;
  expect((await refusalOf(sitesIn(file, {}, UTM.context))).message).toContain(
    "projected coordinates in metres: give --crs EPSG:25831, which puts this site 1.1 km",
  );
  expect(await placeIn(file, { crs: "EPSG:25831" }, UTM.context)).toEqual([45, 3]);
});

test("metres whose x points north are asked about", async () => {
  const file = `x,y\n${UTM.y},${UTM.x}`;
  expect((await refusalOf(sitesIn(file, {}, UTM.context))).message).toContain(
    "--crs EPSG:25831 with --coordinates swapped",
  );
  expect((await refusalOf(sitesIn(file, { crs: "25831" }, UTM.context))).message).toContain("x and y look swapped");
  expect(await placeIn(file, { crs: "25831", coordinates: "swapped" }, UTM.context)).toEqual([45, 3]);
});

test("a wrong projection does not pass in silence", async () => {
  const { reading } = await sitesIn(`id,x,y\na,${UTM.x},${UTM.y}`, { crs: "EPSG:25832" }, UTM.context);
  expect(reading.warnings).toEqual([expect.stringMatching(/^The nearest site lies 47\d km from the depot/)]);
  expect((await refusalOf(sitesIn("x,y\n5.1,52.1", { crs: "EPSG:25831" }))).message).toContain(
    "the coordinates are degrees",
  );
  expect((await refusalOf(sitesIn("x,y\n5000,5000", { crs: "EPSG:1" }))).message).toContain("not a known projection");
});
