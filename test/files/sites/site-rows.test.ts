import { describe, expect, test } from "vitest";
import { historyIn, refusalOf, sitesIn } from "../../support/read-files.js";

async function asBothFiles(file: string | object) {
  const { sites } = await sitesIn(file);
  return { sites, ...(await historyIn(file, {}, { sites })) };
}

describe("one file of sites and visits", () => {
  const LINES = ["A 2026-10-01 5", "A 2026-10-02 7", "B 2026-10-01 6"];
  const rows = ["A,52.1,5.1,2026-10-01,5", "A,52.1001,5.1,2026-10-02,7", "B,52.2,5.1,2026-10-01,6"];

  test.each(["site,lat,lon,date,kg", "id,lat,lon,date,demand", "Serial,lat,lon,timestamp,bags"])(
    "under %s gives each site once, with nothing of its visits, and every value",
    async (header) => {
      const { sites, lines } = await asBothFiles([header, ...rows].join("\n"));
      expect(sites).toEqual([
        { id: "A", lat: 52.1, lon: 5.1 },
        { id: "B", lat: 52.2, lon: 5.1 },
      ]);
      expect(lines).toEqual(LINES);
    },
  );

  test("is not split by an id that counts its rows", async () => {
    const numbered = rows.map((row, index) => `${index},${row.replace("52.1001", "52.1")}`);
    expect((await asBothFiles(["id,site,lat,lon,date,kg", ...numbered].join("\n"))).lines).toEqual(LINES);
  });

  test("as GeoJSON from sensors gives one site, and its readings", async () => {
    const feature = (latestFullness: number, timestamp: string) => ({
      type: "Feature",
      geometry: { type: "Point", coordinates: [5.1, 52.1] },
      properties: { latestFullness, serialNumber: 31, description: "Mill", position: "left", timestamp },
    });
    const { sites, observations } = await asBothFiles({
      features: [feature(2, "2026-10-01"), feature(6, "2026-10-02")],
    });
    expect(sites).toMatchObject([{ id: "31", name: "Mill" }]);
    expect(observations).toMatchObject([2, 6].map((value) => ({ siteId: "31", value, reading: true })));
  });

  test("with no ids keeps two bins on one spot apart", async () => {
    const visit = (date: string) => `Mill,52.1,5.1,${date}\n`.repeat(2);
    expect((await sitesIn(`name,lat,lon,date\n${visit("2026-10-01")}${visit("2026-10-02")}`)).sites).toHaveLength(2);
  });

  test("is refused where one id stands at two places", async () => {
    const file = "id,lat,lon,date\nA,52.1,5.1,2026-10-01\nA,52.2,5.1,2026-10-02";
    expect((await refusalOf(sitesIn(file))).message).toContain("is also the id in row 2");
  });
});

describe("two files that share a column", () => {
  test.each([
    ["Serial,Description,Lat,Lng\n901,Mill,52.1,5.1\n902,Pier,52.2,5.1", "Serial", "902"],
    ["Kutu,Name,Lat,Lng\n901,Mill,52.1,5.1\n902,Pier,52.2,5.1", "KUTU", "902"],
    ["id,Serial,Name,Lat,Lng\n1,2,Mill,52.1,5.1\n2,1,Pier,52.2,5.1", "Serial", "1"],
  ])("are joined on it: %j", async (file, column, key) => {
    const { sites } = await sitesIn(file);
    const { observations } = await historyIn(`${column},date,value\n${key},2026-10-01,40`, {}, { sites });
    expect(observations).toEqual([
      { siteId: sites.find(({ name }) => name === "Pier")!.id, date: "2026-10-01", value: 40 },
    ]);
  });
});

describe("a row with no position", () => {
  const FILE = "id,address,lat,lon\na,,52.1,5.1\nb,Quay 1,,\nc,,0,0\nSource: the council";

  test("is refused with the option that skips it, and is then listed", async () => {
    expect((await refusalOf(sitesIn(FILE))).message).toMatch(/^row 3, lat: is empty.* give --bad-rows skip$/);
    const { sites, reading } = await sitesIn(FILE, { badRows: "skip" });
    expect([sites.map(({ id }) => id), reading.skipped!.map(({ row }) => row)]).toEqual([["a"], [3, 4]]);
    expect(reading.warnings).toContain("Left out what could not be read, 2 in all, in rows 3, 4.");
  });

  test("waits where it may, while a note under the table does not", async () => {
    const context = { style: "query", missingPositions: "refuse" };
    expect((await refusalOf(sitesIn(FILE, {}, context))).message).toContain("give missingPositions=wait");
    const { waiting } = await sitesIn(FILE, { missingPositions: "wait" }, context);
    expect(waiting.map(({ id }) => id)).toEqual(["b", "c"]);
  });

  test("keeps the position that its site has", async () => {
    const known = ["b", "c"].map((id) => ({ id, lat: 52.3, lon: 5.3 }));
    expect((await sitesIn(FILE, {}, { known })).sites.map(({ lat }) => lat)).toEqual([52.1, 52.3, 52.3]);
  });

  test("keeps its made id when a later file gives the position", async () => {
    const { waiting } = await sitesIn("name,address\nMill,Quay 1", {}, { missingPositions: "wait" });
    const { sites } = await sitesIn("name,address,lat,lon\nMill,Quay 1,52.1,5.1", {}, { known: waiting });
    expect(sites).toMatchObject([{ id: waiting[0].id, lat: 52.1 }]);
  });
});

test("sites keep the ids that were made before their serial numbers and descriptions were read", async () => {
  const { sites: known } = await sitesIn("lat,lon\n52.1,5.1");
  const { sites } = await sitesIn("Serial,Description,lat,lon\n901,Mill,52.1,5.1", {}, { known });
  expect(sites).toMatchObject([{ id: known[0].id, name: "Mill", fields: { Serial: "901" } }]);
});

test("a remembered column holds for files like the one that it was chosen in, and gives way to a new choice", async () => {
  const remembered = [{ headers: ["Nr", "Bank", "lat", "lon"], columns: { id: "Bank" } }];
  const idIn = async (file: string, options = {}) => (await sitesIn(file, options, { remembered })).sites[0].id;
  expect(await idIn("Bank,Ward,Nr,lat,lon\nB7,East,1,52.1,5.1")).toBe("B7");
  expect(await idIn("Nr,Bank,lat,lon\n1,B7,52.1,5.1", { columns: { id: "Nr" } })).toBe("1");
  expect(await idIn("Nr,lat,lon\n1,52.1,5.1")).toBe("1");
  expect(await idIn("id,Bank,lat,lon\nx,B7,52.1,5.1")).toBe("x");
});
