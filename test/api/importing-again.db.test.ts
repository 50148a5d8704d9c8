import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { depotForImports } from "../support/depot-for-imports.js";
import { startTestService, type TestService } from "../support/test-service.js";

const SITES = "id,name,lat,lon\na,Mill,52.1,5.1\nb,Quay,52.2,5.2\n";
let service: TestService;

beforeAll(async () => void (service = await startTestService({ workers: false })));
afterAll(() => service.close());

const newDepot = (sites: string | null = SITES) => depotForImports(service, sites);

describe("importing sites again", () => {
  const NUMBERED = "Nr,Bank,lat,lon\n1,B7,52.1,5.1\n2,B9,52.2,5.2\n";

  test("uses the id column that was chosen the first time", async () => {
    const depot = await newDepot(null);
    await depot.sites(NUMBERED, "columns.id=Bank");
    expect(await depot.sites(NUMBERED)).toMatchObject({ created: 0, updated: 0, reading: { remembered: ["id"] } });
  });

  test("warns of new sites that stand on old ones, and an undo takes them and their choice of column away", async () => {
    const depot = await newDepot(null);
    await depot.sites(NUMBERED, "columns.id=Bank");
    const doubled = await depot.sites(NUMBERED.replace("52.1,", "52.10005,"), "columns.id=Nr");
    expect(doubled.reading.warnings[0]).toContain('where the depot has one already: 2, such as "1" on "B7"');
    expect((await depot.undo(doubled)).body).toMatchObject({ removed: 2, kept: 0 });
    expect(await depot.sites(NUMBERED)).toMatchObject({ created: 0 });
    expect((await depot.stored()).map(({ id }) => id)).toEqual(["B7", "B9"]);
  });

  test("shows which fields change at which sites, and warns of a column that overrides what was learned", async () => {
    const depot = await newDepot();
    await depot.history("a,2025-03-01,5\n");
    const result = await depot.sites("id,name,demand,Ward\na,Old mill,40,\nb,Quay,30,East\n", "dryRun=true");
    expect(result.changedFields).toEqual({ name: 1, demand: 2, "fields.Ward": 1 });
    expect(result.changes[0].fields).toEqual([
      { field: "name", from: "Mill", to: "Old mill" },
      { field: "demand", to: 40 },
    ]);
    expect(result.reading.warnings).toEqual([
      expect.stringContaining("will override what was learned from the history of 1 site"),
    ]);
  });

  test("changes only what the file has columns for, down to each guess and own field", async () => {
    const depot = await newDepot("id,name,lat,lon,tags,expected,min,Ward,Contract\na,Mill,52.1,5.1,old,20,5,East,C1\n");
    await depot.sites("id;max;Ward;address;job type\na;90;;Quay 1;boiler\n");
    await depot.sites("id;expected\na;30\n");
    const [site] = await depot.stored();
    expect(site).toMatchObject({ name: "Mill", address: "Quay 1", lat: 52.1, tags: ["old", "boiler"] });
    expect([site.estimates, site.fields]).toEqual([{ demand: { expected: 30, min: 5, max: 90 } }, { Contract: "C1" }]);
  });

  test("keeps the part of the opening hours that the file has no column for", async () => {
    const depot = await newDepot("id,lat,lon,opening hours\na,52.1,5.1,Mo 08:00-12:00; Sa 09:00-12:00\n");
    await depot.sites("id;Mon;Tue;Wed\na;closed;10:00-12:00;\n");
    await depot.sites("id;closes\na;16:00\n");
    const [{ openingHours }] = await depot.stored();
    expect(openingHours).toEqual({ tue: [{ from: "10:00", to: "16:00" }], sat: [{ from: "09:00", to: "16:00" }] });
  });

  test.each([
    ["id;max\na;10\n", "expected 20 ≤ max 10"],
    ["id;tags\na;x\nz;x\n", '"z" is not among the sites, and has no position'],
  ])("refuses %j for its row", async (file, why) => {
    const depot = await newDepot("id,lat,lon,expected\na,52.1,5.1,20\n");
    const { body } = await service.send("POST", `${depot.path}/imports/sites`, file);
    expect(body.errors).toEqual([{ row: expect.any(Number), message: expect.stringContaining(why) }]);
  });

  test("lets sites wait for a position, with all their fields, until a file gives one", async () => {
    const depot = await newDepot(null);
    const file = "id,lat,lon,notes\na,52.1,5.1,\nb,,,Gate 4711\n";
    const first = await depot.sites(file, "missingPositions=wait");
    expect([first.created, first.waiting, await depot.waiting()]).toMatchObject([
      2,
      1,
      [{ id: "b", notes: "Gate 4711" }],
    ]);
    expect(await depot.sites(file)).toMatchObject({ created: 0, updated: 0, waiting: 1 });
    await depot.sites("id,lat,lon\nb,52.2,5.2\n");
    expect([await depot.waiting(), (await depot.stored())[1]]).toMatchObject([[], { lat: 52.2, notes: "Gate 4711" }]);
    await depot.undo(first);
    expect(await depot.stored()).toEqual([]);
  });
});

describe("undoing an import", () => {
  test("of sites gives back the depot as it was, once", async () => {
    const depot = await newDepot("id,name,lat,lon,max,Ward\na,Mill,52.1,5.1,9,East\n");
    const before = await depot.stored();
    const result = await depot.sites("id,name,lat,lon,max,Ward,due\na,,52.3,5.1,,West,2027-01-20\nc,Dock,52,5,,,\n");
    expect((await depot.undo(result)).body).toEqual({ removed: 1, restored: 1, kept: 0, keptSiteIds: [] });
    expect(await depot.stored()).toEqual(before);
    expect((await depot.undo(result)).status).toBe(409);
    const { items } = await service.get(`${depot.path}/imports`);
    expect(items).toMatchObject([
      { id: result.importId, canBeUndone: false, undoneAt: expect.any(String) },
      { canBeUndone: true },
    ]);
  });

  test("of sites leaves a colleague's edit, and a new site that has been visited", async () => {
    const depot = await newDepot();
    const result = await depot.sites("id,name,lat,lon,tags\na,Wrong,52.1,5.1,wrong\nc,Dock,52,5,\n");
    await service.put(`${depot.path}/sites/a`, { name: "Right", lat: 52.1, lon: 5.1, tags: ["wrong"] });
    await depot.history("c,2025-03-01,5\n");
    expect((await depot.undo(result)).body).toMatchObject({ removed: 0, keptSiteIds: ["c", "a"] });
    expect(await depot.stored()).toMatchObject([{ name: "Right", tags: [] }, { id: "b" }, { id: "c" }]);
  });

  test("of a history brings back what it replaced, newest first", async () => {
    const depot = await newDepot();
    const first = await depot.history("a,2025-03-01,0.1\na,2025-03-01,6\nb,2025-03-02,7\n");
    const before = await depot.observations();
    const second = await depot.history("a,2025-03-01,50\nb,2025-03-03,8\n");
    expect((await depot.undo(first)).body.detail).toContain("Undo that one first");
    expect((await depot.undo(second)).body).toEqual({ removed: 1, restored: 2, kept: 0 });
    expect(await depot.observations()).toEqual(before);
    await depot.undo(first);
    expect(await depot.observations()).toEqual([]);
  });

  test("of a history leaves a value that was corrected since", async () => {
    const depot = await newDepot();
    const result = await depot.history("a,2025-03-01,500\nb,2025-03-01,7\n");
    const observation = { siteId: "a", measure: "demand", date: "2025-03-01", source: "file:day#1" };
    await service.post(`${depot.path}/corrections`, { observation, set: { value: 50 } });
    expect((await depot.undo(result)).body).toEqual({ removed: 1, restored: 0, kept: 1 });
    expect(await depot.observations()).toEqual(["a 01 50"]);
  });

  test("is for the last ten, and for their own depot alone", async () => {
    const depot = await newDepot();
    const results = [];
    for (let tag = 0; tag < 11; tag++) results.push(await depot.sites(`id,tags\na,${tag}\n`));
    expect((await (await newDepot()).undo(results[10])).status).toBe(404);
    expect([(await depot.undo(results[0])).status, (await depot.undo(results[1])).status]).toEqual([409, 200]);
  });
});

test("the column that was chosen for amounts is not taken for the lengths of jobs", async () => {
  const { path } = await newDepot();
  const send = (query: string) =>
    service.post(`${path}/imports/history?${query}`, "site,date,glass,paper,minutes\na,2025-03-01,5,6,7");
  await send("columns.value=paper");
  expect((await send("")).preview).toMatchObject([{ value: 6 }]);
  expect((await send("measure=serviceSeconds")).preview).toMatchObject([{ value: 7 * 60 }]);
});

test("readings and what crews took on the same day do not replace each other", async () => {
  const depot = await newDepot();
  await depot.history("a,2025-03-01,5\n");
  await depot.history("a,2025-03-01,60\na,2025-03-01,70\n", "values=readings");
  await depot.history("a,2025-03-01,80\n", "values=readings");
  await depot.history("a,2025-03-01,6\n");
  expect(await depot.observations()).toEqual(["a 01 6", "a 01 80 seen"]);
});

test.each([
  ["sites", "id,lat,lon\na,5.1,52.1"],
  ["sites", "Nr;N;E\n7;52,1;5,1"],
  ["sites", "id,lat,lon,expected,max\nz,52.1,5.1,9,1\ny,,,,"],
  ["sites", "id,x,y\nz,643000,5774000"],
  ["sites", "id,lat,lon,service time\nz,52.1,5.1,5"],
  ["history", "site,date,value\na,01/02/2025,1.234"],
  ["history", "site,date,duration\na,2025-03-01,5"],
  ["history", "site,date,value\nz,2025-03-01,5"],
])("worded for the page, a refusal of %s names no parameter: %j", async (subject, file) => {
  const depot = await newDepot();
  const { status, body } = await service.send("POST", `${depot.path}/imports/${subject}?wording=page`, file);
  expect(status).toBe(422);
  for (const { message } of body.errors) expect(message).not.toMatch(/=|--|columns\.|[a-z][A-Z]|\b(lat|lon|min|max)\b/);
});
