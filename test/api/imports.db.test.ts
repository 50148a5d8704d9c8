import { request } from "node:http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { FILE_LIMITS } from "../../src/files/limits.js";
import { startTestService, type TestService } from "../support/test-service.js";
import { workbook } from "../support/workbook.js";

const SITES = "id,name,lat,lon\na,Mill,52.1,5.1\nb,Quay,52.2,5.2\n";
let service: TestService;
let depots = 0;

beforeAll(async () => void (service = await startTestService({ workers: false })));
afterAll(() => service.close());

async function newDepot(sites: string | null = SITES) {
  const id = `depot-${++depots}`;
  const path = `/v1/depots/${id}`;
  await service.put(path, { lat: 52.1, lon: 5.1, timeZone: "Europe/Amsterdam" });
  if (sites !== null) await service.post(`${path}/imports/sites`, sites);
  return {
    id,
    path,
    send: (what: string, file: string | Uint8Array) => service.send("POST", `${path}/imports/${what}`, file),
    history: (rows: string, query = "") => service.post(`${path}/imports/history?${query}`, `site,date,value\n${rows}`),
    sites: () => service.context.db.site.findMany({ where: { depotId: id }, orderBy: { id: "asc" } }),
    async observations() {
      const { items } = await service.get(`${path}/observations`);
      return items.map((row: any) => `${row.siteId} ${row.date.slice(8)} ${row.value}`).sort();
    },
    version: async () => (await service.context.db.depot.findUniqueOrThrow({ where: { id } })).evidenceVersion,
  };
}

describe("importing sites", () => {
  test("two equal rows with no id are two sites, and still two after a second import", async () => {
    const depot = await newDepot(null);
    const file = "Breitengrad;Längengrad\n52,1;5,1\n52,1;5,1\n";
    expect((await depot.send("sites", file)).body).toMatchObject({ count: 2, created: 2, updated: 0 });
    expect((await depot.send("sites", file)).body).toMatchObject({ count: 2, created: 0, updated: 0 });
    expect(await depot.sites()).toHaveLength(2);
  });

  test("a dry run shows the columns and a preview, and stores nothing", async () => {
    const depot = await newDepot(null);
    const { body } = await depot.send("sites?dryRun=true&columns.lat=N&columns.lon=E", "Nr;N;E\n7;52,1;5,1\n");
    expect(body).toMatchObject({ dryRun: true, created: 1, preview: [{ id: "7", lat: 52.1, lon: 5.1 }] });
    expect(body.reading).toMatchObject({ headers: ["Nr", "N", "E"], columns: { id: "Nr", lat: "N", lon: "E" } });
    expect(await depot.sites()).toEqual([]);
  });

  test("a refusal names the option, and carries the headers to choose from", async () => {
    const { status, body } = await (await newDepot(null)).send("sites", "Nr;N;E\n7;52,1;5,1\n");
    expect(status).toBe(422);
    expect(body).toMatchObject({ errors: [{ field: "columns.lat" }], reading: { headers: ["Nr", "N", "E"] } });
  });

  test("one bad row keeps all the rows out", async () => {
    const depot = await newDepot(null);
    expect((await depot.send("sites", `${SITES}c,Dock,,5.3\n`)).body.errors).toMatchObject([{ row: 4, field: "lat" }]);
    expect(await depot.sites()).toEqual([]);
  });

  test("a field with no column keeps its value, and an empty cell clears it", async () => {
    const depot = await newDepot();
    await service.put(`${depot.path}/sites/a`, { name: "Mill", lat: 52.1, lon: 5.1, demand: 9, tags: ["old"] });
    expect((await depot.send("sites", "id,lat,lon,tags\na,52.15,5.1,\n")).body).toMatchObject({ updated: 1 });
    expect((await depot.sites())[0]).toMatchObject({ name: "Mill", lat: 52.15, demand: 9, tags: [] });
  });

  test("guesses named as times are stored as guesses at the job's length", async () => {
    const depot = await newDepot("id,lat,lon,expected (min)\na,52.1,5.1,20\n");
    expect((await depot.sites())[0].estimates).toEqual({ serviceSeconds: { expected: 1200 } });
  });

  test("a workbook is read whatever its content type says", async () => {
    const depot = await newDepot(null);
    const file = workbook({
      Sites: [
        ["id", "lat", "lon"],
        ["a", 52.1, 5.1],
      ],
    });
    await service.send("POST", `${depot.path}/imports/sites`, file, { "content-type": "application/json" });
    expect(await depot.sites()).toMatchObject([{ id: "a", lat: 52.1, lon: 5.1 }]);
  });

  test("every template imports as it is offered", async () => {
    const depot = await newDepot(await service.get("/v1/templates/sites"));
    const history = await depot.send("history", await service.get("/v1/templates/history"));
    const jobs = await depot.send("history?measure=serviceSeconds", await service.get("/v1/templates/jobs"));
    expect((await depot.sites())[1]).toMatchObject({
      stopSeconds: 300,
      tags: ["centre", "indoors"],
      estimates: { demand: { expected: 25, min: 0, max: 60 } },
      openingHours: { fri: [{ from: "08:00", to: "18:00" }], sat: [{ from: "09:00", to: "13:00" }] },
    });
    expect(history.body).toMatchObject({ created: 5, reading: { warnings: [] } });
    expect(jobs.body).toMatchObject({ created: 4, preview: [{ value: 1500 }, {}, {}, {}], reading: { warnings: [] } });
  });

  test("a file that is said to be past the limit is refused before it is sent", async () => {
    const { path } = await newDepot(null);
    const headers = { authorization: `Bearer ${service.adminKey}`, "content-length": FILE_LIMITS.bytes + 1 };
    const upload = request(`${service.origin}${path}/imports/sites`, { method: "POST", headers });
    const status = await new Promise((resolve) =>
      upload.on("response", (answer) => resolve(answer.statusCode)).write("id"),
    );
    upload.destroy();
    expect(status).toBe(413);
  });
});

describe("importing a history", () => {
  test("equal rows of one day are all kept, and a second import changes nothing", async () => {
    const depot = await newDepot();
    const rows = "a,2025-03-01,5\na,2025-03-01,5\nb,2025-03-02,7\n";
    expect(await depot.history(rows)).toMatchObject({ created: 3, sites: 2, from: "2025-03-01", to: "2025-03-02" });
    const version = await depot.version();
    expect(await depot.history(rows)).toMatchObject({ count: 3, created: 0, updated: 0, removed: 0 });
    expect(await depot.observations()).toEqual(["a 01 5", "a 01 5", "b 02 7"]);
    expect(await depot.version()).toBe(version);
  });

  test("two imports of one file at the same moment double nothing", async () => {
    const depot = await newDepot();
    const answers = await Promise.all([1, 2, 3].map(() => depot.history("a,2025-03-01,5\n")));
    expect(answers.map(({ created }) => created).sort()).toEqual([0, 0, 1]);
  });

  test("a corrected file has the last word on its own days, and leaves other days and sources alone", async () => {
    const depot = await newDepot();
    await depot.history("a,2025-03-01,5\na,2025-03-01,5\na,2025-03-02,6\n");
    await service.post(`${depot.path}/observations`, { observations: [{ siteId: "a", date: "2025-03-01", value: 1 }] });
    const corrected = "a,2025-03-01,50\na,2025-03-03,7\n";
    const changes = { created: 1, updated: 1, removed: 1 };
    expect(await depot.history(corrected, "dryRun=true")).toMatchObject(changes);
    expect(await depot.history(corrected)).toMatchObject(changes);
    expect(await depot.observations()).toEqual(["a 01 1", "a 01 50", "a 02 6", "a 03 7"]);
  });

  test("a morning's file and an afternoon's add up, and the same day without times replaces both", async () => {
    const depot = await newDepot();
    await depot.history("a,2025-03-01 09:00,1\n");
    await depot.history("a,2025-03-01 15:00,2\n");
    expect(await depot.observations()).toEqual(["a 01 1", "a 01 2"]);
    await depot.history("a,2025-03-01,1\na,2025-03-01,2\n");
    expect(await depot.observations()).toEqual(["a 01 1", "a 01 2"]);
  });

  test("a zero for a missing row gives way to a real one, before it or after it", async () => {
    const depot = await newDepot();
    await depot.history("b,2025-03-01,9\n");
    await depot.history("a,2025-03-01,1\nb,2025-03-02,2\n", "missing=zero");
    expect(await depot.observations()).toEqual(["a 01 1", "a 02 0", "b 01 9", "b 02 2"]);
    await depot.history("a,2025-03-02 10:00,4\n");
    expect(await depot.observations()).toEqual(["a 01 1", "a 02 4", "b 01 9", "b 02 2"]);
  });

  test("an instant falls on the depot's day", async () => {
    expect(await (await newDepot()).history("a,2025-03-01T23:30:00Z,1\n")).toMatchObject({ from: "2025-03-02" });
  });

  test("a bad row after thousands of good ones leaves nothing stored", async () => {
    const depot = await newDepot();
    const { body } = await depot.send("history", `site,date,value\n${"a,2025-03-01,5\n".repeat(6000)}z,2025-03-01,5\n`);
    expect(body.errors).toEqual([{ row: 6002, field: "site", message: expect.stringContaining("unknownSites=skip") }]);
    expect(await depot.observations()).toEqual([]);
  });

  test("what is imported is learned from", async () => {
    const depot = await newDepot();
    await depot.history(["01", "02", "03"].map((day) => `a,2025-03-${day},40\nb,2025-03-${day},40\n`).join(""));
    const { demand } = await service.get(`${depot.path}/sites/a/distributions?date=2025-03-04`);
    expect(demand.basis).toMatchObject({ source: "history", observations: 3 });
  });
});
