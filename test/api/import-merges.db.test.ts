import { afterAll, beforeAll, expect, test } from "vitest";
import { depotForImports } from "../support/depot-for-imports.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService({ workers: false })));
afterAll(() => service.close());

/** Site "a" as it was typed, and then as the file leaves it. The same file again must change nothing. */
async function imported(typed: object, file: string, query = "") {
  const depot = await depotForImports(service, null);
  await service.put(`${depot.path}/sites/a`, { name: "Mill", lat: 52.1, lon: 5.1, ...typed });
  const { reading } = await depot.sites(file, query);
  expect(await depot.sites(file, query)).toMatchObject({ created: 0, updated: 0 });
  return { site: (await depot.stored())[0], warnings: reading.warnings };
}

test("a cell that cannot be read leaves its field as it was", async () => {
  const { site } = await imported({ capacity: 90 }, "id,lat,lon,capacity\na,52.1,5.1,large\nb,52.2,5.1,240");
  expect(site.capacity).toBe(90);
});

test("own fields that find no room are left out, and the old ones stay", async () => {
  const fields = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`f${index}`, "x"]));
  const { site, warnings } = await imported({ fields }, "id,Ward\na,East");
  expect([site.fields, warnings]).toEqual([fields, [expect.stringContaining("no room for more than 50")]]);
});

test("a capacity far below what a site has yielded is warned of, and one near it is not", async () => {
  const depot = await depotForImports(service, "id,lat,lon\na,52.1,5.1\nb,52.2,5.1");
  await depot.history("a,2025-03-01,100\na,2025-03-02,100\nb,2025-03-01,100\n");
  const { reading } = await depot.sites("id,capacity\na,3\nb,95", "dryRun=true");
  expect(reading.warnings).toEqual([expect.stringMatching(/capacity.*: 1, such as "a", with 3 against finds of 100/)]);
});

test.each([
  [
    "id,name,description\na,Mill,Green bin",
    "",
    "gate 1234",
    ['keep their notes, though column "description" has others: 1'],
  ],
  ["id,comment\na,", "", "gate 1234", []],
  ["id,comment\na,Ring", "columns.notes=comment", "Ring", ["replaces or clears the notes: 1"]],
  ["id,notes\na,", "", undefined, ["replaces or clears the notes: 1"]],
])("typed notes after %j with %j are %j", async (file, query, notes, said) => {
  const { site, warnings } = await imported({ notes: "gate 1234" }, file, query);
  expect([site.notes, warnings]).toEqual([notes, said.map((words) => expect.stringContaining(words))]);
});

test("a comment fills notes that are empty", async () => {
  expect((await imported({}, "id,comment\na,Ring")).site.notes).toBe("Ring");
});

test.each([
  ["id,phone\na,555 123", "Ann, 555 123, ann@example.org"],
  ["id,phone\na,", "Ann, +43 1 234, ann@example.org"],
  ["id,email\na,yard@example.org", "Ann, +43 1 234, yard@example.org"],
  ["id,contact,phone\na,Bob,555 123", "Bob, 555 123"],
])("a typed contact after %j is %j", async (file, contact) => {
  expect((await imported({ contact: "Ann, +43 1 234, ann@example.org" }, file)).site.contact).toBe(contact);
});

const PAUSE = { from: "2027-01-10", to: "2027-01-20" };

test.each([
  [PAUSE, "off to\na,2027-01-25", { from: "2027-01-10", to: "2027-01-25" }],
  [PAUSE, "off from\na,2027-01-05", { from: "2027-01-05", to: "2027-01-20" }],
  [PAUSE, "off from\na,2027-03-01", { from: "2027-03-01" }],
  [PAUSE, "off from,off to\na,,", undefined],
  [PAUSE, "switched off\na,no", PAUSE],
  [PAUSE, "switched off\na,yes", true],
  [true, "off to\na,", true],
  [true, "off from,off to\na,,", true],
  [true, "switched off\na,", undefined],
])("a switch of %j after %j is %j", async (switchedOff, file, after) => {
  expect((await imported({ switchedOff }, `id,${file}`)).site.switchedOff).toEqual(after);
});

test("new sites with no position are warned of where a placed or a waiting one has their address or name", async () => {
  const old =
    "id,name,address,lat,lon\na,Mill,Mühlweg 3,52.1,5.1\nb,Quay,Kai 1,,\nc,Farm,,52.2,5.1\nd,Shop,Ring 1,52.3,5.1";
  const depot = await depotForImports(service, null);
  await depot.sites(old, "missingPositions=wait");
  const file = "id,name,address\n1,Bin,MUHLWEG  3\n2,Bin,Kai 1\n3,Farm,Feld 2\n4,Shop,Ring 9";
  const { reading } = await depot.sites(file, "missingPositions=wait&dryRun=true");
  expect(reading.warnings[0]).toContain('has one already: 3, such as "1" on "a"');
});

test.each([
  ["id,address\na,Kai 12", [expect.stringContaining('position: 1, such as "a", from "Kai 1" to "Kai 12"')]],
  ["id,address,town\na,KAI 1,Aach", []],
  ["id,address,lat,lon\na,Kai 12,52.101,5.1", []],
])("another address at the old position is warned of: %j", async (file, warnings) => {
  expect((await imported({ address: "Kai 1" }, file)).warnings).toEqual(warnings);
});

test("a site that waits for a position is exported, and switched off by a sync that leaves it out", async () => {
  const depot = await depotForImports(service, null);
  await depot.sites("id,name,address,lat,lon\na,Mill,,52.1,5.1\nb,Quay,Kai 1,,", "missingPositions=wait");
  const { body } = await service.send("GET", `${depot.path}/exports/sites?format=csv`);
  expect(body).toContain("b,Quay,,,Kai 1");
  expect(await depot.sites(body)).toMatchObject({ count: 2, created: 0, updated: 0 });

  const sync = () =>
    service.put(`${depot.path}/sites`, { sites: [{ id: "a", lat: 52.1, lon: 5.1 }], switchOffOthers: true });
  expect([(await sync()).switchedOff, (await sync()).switchedOff]).toEqual([1, 0]);
  expect(await depot.waiting()).toMatchObject([{ id: "b", switchedOff: true }]);
});
