import { expect, test } from "vitest";
import { historyIn, refusalOf, sitesIn } from "../../support/read-files.js";

const SITES = [
  { id: "a", lat: 52.1, lon: 5.1 },
  { id: "b", lat: 52.2, lon: 5.2 },
];
const ROWS = SITES.map(Object.values);
const point = ({ lat, lon }) => ({ type: "Point", coordinates: [lon, lat, 12] });
const OUTLINE = {
  type: "Polygon",
  coordinates: [
    [
      [5, 52],
      [5, 53],
      [6, 52],
      [5, 52],
    ],
  ],
};
const collection = (features, more = {}) => ({
  type: "FeatureCollection",
  ...more,
  features: features.map((feature) => ({ type: "Feature", ...feature })),
});

test.each(
  Object.entries({
    "a list": SITES,
    "a list in a wrapper": { updated: 1, data: { stations: SITES } },
    "a list beside a longer one": { links: [{ rel: 1 }, { rel: 2 }, { rel: 3 }], results: SITES },
    "nested positions": SITES.map(({ id, lat, lon }) => ({ id, location: { latitude: String(lat), lng: lon } })),
    "a list of rows": [["id", "lat", "lon"], ...ROWS],
    "a data frame's columns and data": { columns: ["id", "lat", "lon"], index: [0, 1], data: ROWS },
    "a CKAN dump": { fields: [{ id: "id" }, { id: "lat" }, { id: "lon" }], records: ROWS },
    "an object by id": { a: { lat: 52.1, lon: 5.1 }, b: { lat: 52.2, lon: 5.2 } },
    "an ArcGIS answer": {
      spatialReference: { wkid: 4326 },
      features: SITES.map(({ id, lat, lon }) => ({ attributes: { OBJECTID: id }, geometry: { x: lon, y: lat } })),
    },
    "JSON Lines": SITES.map((site) => `${JSON.stringify(site)}\r\n`).join(""),
    "comments, trailing commas and NaN":
      '// bins\n[{"id":"a","lat":52.1,"lon":5.1,"max":NaN,},\n{"id":"b","lat":52.2,"lon":5.2},]',
    "GeoJSON with the features' ids": collection(
      SITES.map((site) => ({ id: site.id, geometry: point(site), properties: null })),
    ),
    "GeoJSON whose properties hold other coordinates": collection(
      SITES.map((site) => ({ geometry: point(site), properties: { id: site.id, x: 135000, y: 456000 } })),
    ),
    "GeoJSON outlines with a point among their properties": collection(
      SITES.map(({ id, lat, lon }) => ({ geometry: OUTLINE, properties: { id, geo_point_2d: { lon, lat } } })),
    ),
  }),
)("%s gives its sites", async (_, file) => {
  expect((await sitesIn(file)).sites).toEqual(SITES);
});

test("GeoJSON in the projection that it declares is turned into degrees", async () => {
  // The Web Mercator formulas, on a sphere of radius 6,378,137 m.
  const [x, y] = [(5.1 * Math.PI) / 180, Math.log(Math.tan(Math.PI / 4 + (52.1 * Math.PI) / 360))].map(
    (value) => value * 6378137,
  );
  const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::3857" } };
  const { sites } = await sitesIn(collection([{ geometry: { type: "Point", coordinates: [x, y] } }], { crs }));
  expect(sites).toMatchObject([{ lat: 52.1, lon: 5.1 }]);
});

test.each([
  [OUTLINE, 'row 2, geometry: is a "Polygon", and a site must be a point'],
  [null, "row 2, geometry: is empty, and a site needs its position"],
])("a feature that is no point is refused by its number", async (geometry, message) => {
  expect((await refusalOf(sitesIn(collection([{ geometry: point(SITES[0]) }, { geometry }])))).message).toBe(
    `${message}. To take the other rows and list these, give --bad-rows skip`,
  );
});

test("one document may hold both the sites and their history", async () => {
  const file = { sites: SITES, visits: [{ siteId: "b", date: "2025-03-01", value: 1.234 }] };
  expect((await sitesIn(file)).sites).toEqual(SITES);
  expect((await historyIn(file)).lines).toEqual(["b 2025-03-01 1.234"]);
});

test("of two lists of sites, neither is picked unasked", async () => {
  const file = { glass: [SITES[0]], paper: [SITES[1]] };
  expect((await refusalOf(sitesIn(file))).message).toContain("--sheet glass or --sheet paper");
  expect((await sitesIn(file, { sheet: "paper" })).sites).toEqual([SITES[1]]);
});

test("distributions, hours and lists are read as the API takes them", async () => {
  const details = {
    demand: { values: [0, 9], probabilities: [0.5, 0.5] },
    tags: ["x, y"],
    required: true,
    openingHours: { sat: [{ from: "09:00", to: "12:00" }] },
  };
  expect((await sitesIn([{ ...SITES[0], ...details }])).sites).toEqual([{ ...SITES[0], ...details }]);
});

test.each([
  ['[\n{"lat":52,"lon":5}\n{"lat":52,"lon":5}]', "comma expected on line 3"],
  ['{"lat":52,"lon":5}\n\n{"lat":52,"lon":', "on line 3"],
])("broken JSON is refused with its line", async (file, message) => {
  expect((await refusalOf(sitesIn(file))).message).toContain(message);
});
