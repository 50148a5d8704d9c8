import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService({ now: () => new Date("2027-03-10T12:00:00Z") })));
afterAll(() => service.close());

const here = { lat: 50, lon: 4 };
const RECORD = { address: "1 Quay Rd", notes: "Gate 4711\nMind the dog", contact: "555 0100", fields: { Lot: "C-1" } };

async function depotWith(id: string, sites: Record<string, object>) {
  const depot = `/v1/depots/${id}`;
  await service.put(depot, here);
  await service.put(`${depot}/sites`, { sites: Object.entries(sites).map(([id, site]) => ({ id, ...here, ...site })) });
  return depot;
}
const sitesOf = async (depot: string) => (await service.get(`${depot}/sites`)).items;
const tagOf = async (path: string) => (await service.send("GET", path)).headers.get("etag")!;
const statusOf = async (...request: Parameters<TestService["send"]>) => (await service.send(...request)).status;

describe.each([
  ["site", "/v1/depots/tagged/sites/a"],
  ["depot", "/v1/depots/other"],
])("a %s's ETag", (_, path) => {
  beforeAll(() => service.put("/v1/depots/tagged", here));

  test("lets one of two writers through, and neither a stale one nor one after a deletion", async () => {
    const creations = [1, 2].map(() => statusOf("PUT", path, here, { "if-none-match": "*" }));
    expect((await Promise.all(creations)).sort()).toEqual([200, 412]);

    const read = { "if-match": await tagOf(path) };
    const writes = await Promise.all(["Ash", "Elm"].map((name) => service.send("PUT", path, { ...here, name }, read)));
    const [winner, loser] = writes.toSorted((a, b) => a.status - b.status);
    expect([winner.status, loser.status]).toEqual([200, 412]);
    expect((await service.get(path)).name).toBe(winner.body.name);

    expect(await statusOf("DELETE", path, undefined, read)).toBe(412);
    const latest = { "if-match": `"other", W/${winner.headers.get("etag")}` };
    expect(await statusOf("DELETE", path, undefined, latest)).toBe(204);
    expect(await statusOf("PUT", path, here, latest)).toBe(412);
    expect(await statusOf("GET", path)).toBe(404);
  });

  test("is not needed, and a name of spaces is no name", async () => {
    expect(await service.put(path, { ...here, name: "  " })).not.toHaveProperty("name");
  });
});

test("a visit ends a cached copy of a site, and is no reason to refuse an edit, as an import is", async () => {
  const depot = await depotWith("visited", { a: {} });
  const site = `${depot}/sites/a`;
  const tag = await tagOf(site);
  const cached = { "if-none-match": tag, "cache-control": "max-age=0" };
  expect(await statusOf("GET", site, undefined, cached)).toBe(304);
  await service.post(`${depot}/observations`, { observations: [{ siteId: "a", date: "2027-03-01", value: 5 }] });
  expect(await statusOf("GET", site, undefined, cached)).toBe(200);
  expect(await statusOf("PUT", site, here, { "if-match": tag })).toBe(200);

  await service.post(`${depot}/imports/sites`, "id,name,lat,lon\na,Ash,50,4");
  expect(await statusOf("PUT", site, here, { "if-match": tag })).toBe(412);
});

test("one request syncs many sites, switches off those left out, and stores nothing if one is wrong", async () => {
  const depot = await depotWith("synced", { a: RECORD, b: {}, c: { name: "Cedar" } });
  const [a, b, c] = await sitesOf(depot);
  const sync = (sites: object[]) => service.send("PUT", `${depot}/sites`, { sites, switchOffOthers: true });

  const refused = await sync([{ ...a, name: "Lost" }, { id: "d", lat: 4, lon: 50 }, a]);
  expect(refused.body.errors.map(({ field }: any) => field)).toEqual(["sites[1].lat", "sites[2].id"]);
  expect(await sitesOf(depot)).toEqual([a, b, c]);

  const sites = [a, { ...b, name: "Birch" }, { id: "d", ...here }];
  expect((await sync(sites)).body).toEqual({ created: 1, updated: 1, unchanged: 1, switchedOff: 1 });
  expect(await sitesOf(depot)).toMatchObject([RECORD, { name: "Birch" }, { name: "Cedar", switchedOff: true }, {}]);
  expect((await sync(sites)).body).toEqual({ created: 0, updated: 0, unchanged: 3, switchedOff: 0 });
  await sync([...sites, c]);
  expect((await sitesOf(depot))[2]).toEqual(c);
});

test("many sites are changed at once, in the named fields alone", async () => {
  const depot = await depotWith("many", { a: { ...RECORD, tags: ["old", "big"], stopSeconds: 60 }, b: {}, c: {} });
  const [a, b, c] = await sitesOf(depot);
  const change = { set: { fields: { Ward: "4" } }, clear: ["stopSeconds"], addTags: ["big"], removeTags: ["old"] };
  expect(await statusOf("PATCH", `${depot}/sites`, { siteIds: ["c", "x"], ...change })).toBe(422);
  expect((await service.send("PATCH", `${depot}/sites`, { siteIds: ["a", "b"], ...change })).body.updated).toBe(2);
  expect(await sitesOf(depot)).toEqual([
    { ...a, tags: ["big"], fields: { Lot: "C-1", Ward: "4" }, stopSeconds: undefined },
    { ...b, tags: ["big"], fields: { Ward: "4" } },
    c,
  ]);
});

test("a plan leaves out the sites that are switched off on its date, required or not", async () => {
  const site = { demand: 1, required: true };
  const pause = { from: "2027-03-11", to: "2027-03-12" };
  await depotWith("off", { on: site, gone: { ...site, switchedOff: true }, paused: { ...site, switchedOff: pause } });
  const stopsOn = async (day: number) => {
    const plan = await service.plan({ depotId: "off", date: `2027-03-${day}`, goal: { kind: "collect", quota: 3 } });
    return plan.tours[0].stops.map(({ siteId }: any) => siteId).sort();
  };
  const both = ["on", "paused"];
  expect(await Promise.all([10, 11, 12, 13].map(stopsOn))).toEqual([both, ["on"], ["on"], both]);
});

describe("a deleted site", () => {
  async function deletedFrom(id: string) {
    const depot = await depotWith(id, { a: RECORD, b: {} });
    const observations = [
      { siteId: "a", date: "2027-03-01", value: 0.1 + 0.2, atLeast: true },
      { siteId: "a", date: "2027-03-02", unavailable: true },
      { siteId: "a", date: "2027-03-03", value: 7 },
    ];
    await service.post(`${depot}/observations`, { observations });
    const read = () => Promise.all(["sites", "observations", "corrections"].map((it) => service.get(`${depot}/${it}`)));
    await service.post(`${depot}/corrections`, { observation: (await read())[1].items[0], set: { value: 8 } });
    const before = await read();
    await service.delete(`${depot}/sites/a`);
    const [deleted] = (await service.get(`${depot}/deleted-sites?siteId=a`)).items;
    return { depot, read, before, deleted };
  }

  test("comes back with its record, history and corrections", async () => {
    const { depot, read, before, deleted } = await deletedFrom("undone");
    expect(deleted).toMatchObject({ site: RECORD, observations: 3, deletedAt: "2027-03-10T12:00:00.000Z" });
    const { ids } = await service.post(`${depot}/deleted-sites`, { siteIds: ["b"] });
    const first = await service.get(`${depot}/deleted-sites?limit=1`);
    const second = await service.get(`${depot}/deleted-sites?limit=1&cursor=${first.nextCursor}`);
    expect([...first.items, ...second.items].map(({ site }) => site.id).sort()).toEqual(["a", "b"]);

    await service.post(`${depot}/restored-sites`, { ids: [deleted.id, ...ids] });
    expect(await read()).toEqual(before);
    expect(await statusOf("POST", `${depot}/restored-sites`, { ids })).toBe(404);
  });

  test("leaves its id free, and can give its history to the site that has taken it", async () => {
    const { depot, read, deleted } = await deletedFrom("reused");
    await service.put(`${depot}/sites/a`, { ...here, name: "New" });
    await service.post(`${depot}/observations`, { observations: [{ siteId: "a", date: "2027-03-03", value: 9 }] });
    expect(await statusOf("POST", `${depot}/restored-sites`, { ids: [deleted.id] })).toBe(409);

    await service.post(`${depot}/restored-sites`, { ids: [deleted.id], merge: true });
    const [sites, history] = await read();
    expect(sites.items[0].name).toBe("New");
    expect(history.items.map(({ value }: any) => value)).toEqual([9, undefined, 0.1 + 0.2]);
  });

  test("gets what a driver reported of it while it was gone", async () => {
    const depot = await depotWith("driven", { a: { demand: 5 } });
    const plan = await service.plan({ depotId: "driven", goal: { kind: "collect", quota: 5 } });
    const run = await service.post(`/v1/plans/${plan.id}/runs`);
    const { ids } = await service.post(`${depot}/deleted-sites`, { siteIds: ["a"] });
    await service.post(`/v1/runs/${run.id}/reports`, {
      reports: [{ id: "1", siteId: "a", kind: "visited", value: 6 }],
    });
    await service.idle();
    await service.post(`${depot}/restored-sites`, { ids });
    expect((await service.get(`${depot}/figures`)).totals).toMatchObject({ amount: 6, visits: 1 });
  });

  test("can be erased for good", async () => {
    const { depot, deleted } = await deletedFrom("erased");
    await service.delete(`${depot}/deleted-sites/${deleted.id}`);
    expect((await service.get(`${depot}/deleted-sites`)).items).toEqual([]);
  });
});
