import { afterAll, beforeAll, expect, test } from "vitest";
import { startTestService, type TestService } from "../support/test-service.js";
import { until } from "../support/until.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService({ now: () => new Date("2027-03-10T12:00:00Z") })));
afterAll(() => service.close());

const here = { lat: 50, lon: 4 };

test("a depot gets its defaults, and a second PUT replaces its settings and keeps its sites", async () => {
  await service.put("/v1/depots/yard", { ...here, name: "Yard", unit: "kg", travel: { kind: "straightLine" } });
  await service.put("/v1/depots/yard/sites/a", here);
  await service.put("/v1/depots/yard", { ...here, timeZone: "Europe/Brussels" });

  expect(await service.get("/v1/depots/yard")).toEqual({
    id: "yard",
    ...here,
    timeZone: "Europe/Brussels",
    stopSeconds: 0,
    startTime: "08:00",
    fillsUp: false,
    looksAgain: true,
  });
  expect((await service.get("/v1/depots/yard/sites")).items).toHaveLength(1);
});

test("a site comes back as it was given, whatever its id holds, and can be sent back as it came", async () => {
  const id = `a/b ?#%'"é;--`;
  const path = `/v1/depots/odd/sites/${encodeURIComponent(id)}`;
  const site = {
    ...here,
    name: "<b>=1+1</b>",
    tags: ['say "hi"', "a,b", "NULL"],
    skills: ["ladder"],
    required: true,
    stopSeconds: 0.1,
    openingHours: { mon: [{ from: "22:00", to: "06:00" }] },
    demand: { values: [0, 10], probabilities: [0.25, 0.75] },
    chanceUnavailable: 0.1,
    estimates: { demand: { min: 1, max: 3 } },
  };
  await service.put("/v1/depots/odd", here);
  await service.put(path, site);

  const shown = await service.get(path);
  expect(shown).toEqual({ id, ...site, expected: { demand: 7.5 } });
  expect(await service.put(path, shown)).toEqual({ id, ...site });
});

test("pages list every site once, and a tag narrows them", async () => {
  await service.put("/v1/depots/paged", here);
  for (const id of ["e", "b", "d", "a", "c"]) {
    await service.put(`/v1/depots/paged/sites/${id}`, { ...here, tags: id < "c" ? ["north"] : [] });
  }
  const pages = [];
  for (let cursor = ""; cursor !== null;) {
    const page = await service.get(`/v1/depots/paged/sites?limit=2&cursor=${cursor}`);
    pages.push(page.items.map((site: any) => site.id).join(""));
    cursor = page.nextCursor;
  }
  expect(pages).toEqual(["ab", "cd", "e"]);
  expect((await service.get("/v1/depots/paged/sites?tag=north")).items).toHaveLength(2);
});

test("deleting a site takes its history, and deleting a depot takes its sites", async () => {
  await service.put("/v1/depots/gone", here);
  for (const id of ["a", "b"]) await service.put(`/v1/depots/gone/sites/${id}`, here);
  const observations = ["a", "b"].map((siteId) => ({ siteId, date: "2027-03-01", value: 1 }));
  await service.post("/v1/depots/gone/observations", { observations });

  await service.delete("/v1/depots/gone/sites/a");
  expect((await service.get("/v1/depots/gone/observations")).items).toMatchObject([{ siteId: "b" }]);

  await service.delete("/v1/depots/gone");
  expect((await service.send("GET", "/v1/depots/gone/sites")).status).toBe(404);
  await service.put("/v1/depots/gone", here);
  expect((await service.get("/v1/depots/gone/sites")).items).toEqual([]);
});

test("a request that loses a race with the deletion of its depot is told that the depot is gone", async () => {
  await service.put("/v1/depots/going", here);
  const { db } = service.context;
  const [answer] = await db.$transaction(async (tx) => {
    await tx.depot.delete({ where: { id: "going" } });
    const pending = service.send("PUT", "/v1/depots/going/sites/a", here);
    await until("the request waits for the deletion", async () => {
      const waiting = await tx.$executeRaw`SELECT FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))`;
      return waiting > 0;
    });
    return [pending];
  });
  expect(await answer).toMatchObject({ status: 404 });
});
