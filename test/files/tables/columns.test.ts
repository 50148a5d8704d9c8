import { expect, test } from "vitest";
import { historyIn, refusalOf, sitesIn } from "../../support/read-files.js";

test.each([
  "ID;NAME;LATITUDE;LONGITUDE",
  "Standort-Nr.;Bezeichnung;Breitengrad;Längengrad",
  "Identifiant station;Nom de la station;Ylat;Xlong",
  "Código;Nombre;Latitud;Longitud",
  "codice;denominazione;latitudine;longitudine",
  "Nummer;Naam;Breedtegraad;Lengtegraad",
  "Numer;Nazwa;Szerokość geograficzna;Długość geograficzna",
  "stop_id;stop_name;stop_lat;stop_lon",
  "siteId;siteName;decimalLatitude;decimalLongitude",
  "OBJECTID;Address;POINT_Y;POINT_X",
  "ref;nom;Y_ETRS89;X_ETRS89",
  "@id;name;Lat (WGS 84);Long (WGS 84)",
])("sites are read under %s", async (header) => {
  const address = header.includes("Address") ? "Mill" : undefined;
  const { sites } = await sitesIn(`${header}\n7;Mill;52,1;5,1`);
  expect(sites).toEqual([{ id: "7", name: "Mill", address, lat: 52.1, lon: 5.1 }]);
});

test.each([
  "Bin ID;Collection date;Weight (kg)",
  "Standort;Datum;Menge",
  "Conteneur;Date de visite;Poids en kg",
  "Estación;Fecha;Cantidad",
  "locatie;datum;aantal",
  "stazione;data;peso_kg",
])("a history is read under %s, with no guess", async (header) => {
  const { lines, reading } = await historyIn(`${header};note\na;2025-03-01;5;x`);
  expect([lines, reading.warnings]).toEqual([["a 2025-03-01 5"], []]);
});

test("degrees are preferred to the map coordinates beside them", async () => {
  const { sites } = await sitesIn("X,Y,consolidated_longitude,consolidated_latitude\n135000,456000,5.1,52.1");
  expect(sites).toMatchObject([{ lat: 52.1, lon: 5.1 }]);
});

test("a column is named by its name, by its number, or as none", async () => {
  const { sites } = await sitesIn("name,P,Q,lat\nMill,52.1,5.1,0", { columns: { lat: "p", lon: "3", name: "none" } });
  expect(sites).toEqual([{ id: expect.any(String), lat: 52.1, lon: 5.1, fields: { name: "Mill", lat: "0" } }]);
});

test.each([
  ["P,Q\n52.1,5.1", {}, 'no column holds the latitude, among "P", "Q": give --column lat=NAME'],
  ['"id;lat;lon"\n"a;52,1;5,1"', {}, "each row is one cell"],
  ["a,52.1,5.1\nb,52.2,5.2", {}, "does not name the columns"],
  ["lat,lon\n52.1,5.1", { columns: { id: "Nr" } }, "--column id=Nr names no column of this file"],
  ["lat,lat,lon\n52.1,52.2,5.1", {}, "--column lat=1 or --column lat=2"],
  ["start_lat,end_lat,lon\n52.1,52.2,5.1", {}, "--column lat=start_lat or --column lat=end_lat"],
])("columns that are missing or in doubt are asked for: %j", async (file, options, message) => {
  expect((await refusalOf(sitesIn(file, options))).message).toContain(message);
});

test("over the API the question is spelled as a query, and names its option", async () => {
  const { issues } = await refusalOf(historyIn("site,date,weight,count\na,2025-03-01,5,1", {}, { style: "query" }));
  expect(issues).toEqual([
    { field: "columns.value", message: expect.stringContaining("columns.value=weight or columns.value=count") },
  ]);
});

test("a column that only sounds like a field is left out, with a warning", async () => {
  const { sites, reading } = await sitesIn("id,lat,lon,Ouverture,Average,Hours\na,52.1,5.1,1998,good,yes");
  const fields = { Ouverture: "1998", Average: "good", Hours: "yes" };
  expect(sites).toEqual([{ id: "a", lat: 52.1, lon: 5.1, fields }]);
  expect(reading.warnings.map((warning) => /"(\w+)" was left out/.exec(warning)?.[1])).toEqual([
    "Average",
    "Hours",
    "Ouverture",
  ]);
});

test("bad cells in a column that may be done without say how, once", async () => {
  const file = "id,lat,lon,Horaires\na,52.1,5.1,8h-12h\nb,52.1,5.1,variable\nc,52.1,5.1,selon saison";
  const { issues } = await refusalOf(sitesIn(file));
  expect(issues.map(({ row, message }) => [row, message.includes("--column openingHours=none")])).toEqual([
    [3, true],
    [4, false],
  ]);
  expect((await sitesIn(file, { columns: { openingHours: "none" } })).sites).toHaveLength(3);
});
