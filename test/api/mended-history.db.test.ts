import { afterAll, beforeAll, expect, test } from "vitest";
import { depotForImports } from "../support/depot-for-imports.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService({ workers: false })));
afterAll(() => service.close());

const SITES = "id,lat,lon\na,52.1,5.1\nb,52.2,5.2\n";
const FIRST = "a,2025-03-01,5\n";

/** The first file's value, moved to the next day. */
async function redated() {
  const depot = await depotForImports(service, SITES);
  await depot.history(FIRST);
  const [observation] = (await service.get(`${depot.path}/observations`)).items;
  await service.post(`${depot.path}/corrections`, { observation, set: { date: "2025-03-02" } });
  return depot;
}

test.each([
  ["another value on its new day", "a,2025-03-02,7\n", ["a 02 5", "a 02 7"]],
  ["the same value on its new day", "a,2025-03-02,5\n", ["a 02 5"]],
])("a redated value outlasts a file with %s, and its own file again", async (_, file, history) => {
  const depot = await redated();
  await depot.history(file);
  expect(await depot.observations()).toEqual(history);
  await depot.history(FIRST);
  expect(await depot.observations()).toEqual(history);
});

test("a redated value gives way to something new of its first day, until that is undone", async () => {
  const depot = await redated();
  const newer = await depot.history("a,2025-03-01,6\n");
  expect(await depot.observations()).toEqual(["a 01 6"]);
  await depot.undo(newer);
  expect(await depot.observations()).toEqual(["a 02 5"]);
});

test("an undo reaches the history of a deleted site, which comes back without the import", async () => {
  const depot = await depotForImports(service, SITES);
  await depot.history("a,2025-03-01,5\na,2025-03-02,1\na,2025-03-02,2\n");
  const second = await depot.history("a,2025-03-01,50\na,2025-03-02,1\na,2025-03-03,9\nb,2025-03-03,9\n");
  await service.send("DELETE", `${depot.path}/sites/a`);
  expect((await depot.undo(second)).body).toMatchObject({ removed: 2, restored: 2, kept: 0 });
  const [{ id }] = (await service.get(`${depot.path}/deleted-sites`)).items;
  await service.post(`${depot.path}/restored-sites`, { ids: [id] });
  expect(await depot.observations()).toEqual(["a 01 5", "a 02 1", "a 02 2"]);
});
