import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { corner, startMockEngine, townShape } from "../support/mock-road-engine.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => {
  service = await startTestService();
});
afterEach(() => service.delete("/v1/depots/yard"));
afterAll(() => service.close());

const [yard, a, b] = [corner(0, 0), corner(2, 1), corner(3, 5)];

async function startDepot(kind: "osrm" | "valhalla") {
  const engine = await startMockEngine(kind);
  service.context.engines = engine.engines;
  await service.put("/v1/depots/yard", { ...yard, travel: { kind } });
  for (const [id, place] of Object.entries({ a, b, isle: corner(0, 600) })) {
    await service.put(`/v1/depots/yard/sites/${id}`, { ...place, demand: 1 });
  }
  async function plan(fields = {}) {
    const { id } = await service.post("/v1/plans", { depotId: "yard", goal: { kind: "collect", quota: 2 }, ...fields });
    await service.idle();
    return service.get(`/v1/plans/${id}`);
  }
  return { engine, plan };
}

test("a plan on roads names what it left out, and its shapes are asked for once", async () => {
  const { engine, plan } = await startDepot("valhalla");
  const { id, forecast, warnings } = await plan({ crews: [{ id: "van", end: corner(3, 9) }] });
  expect([forecast.expectedSeconds, warnings[0]]).toEqual([30 + 50 + 40, expect.stringContaining('"isle"')]);

  const legs = [
    { toSiteId: "a", line: townShape(yard, a) },
    { toSiteId: "b", line: townShape(a, b) },
    { line: townShape(b, corner(3, 9)) },
  ];
  expect(await service.get(`/v1/plans/${id}/shapes`)).toEqual({ roads: true, tours: [{ crewId: "van", legs }] });
  engine.outage = () => 404;
  expect(await service.get(`/v1/plans/${id}/shapes`)).toEqual({ roads: true, tours: [{ crewId: "van", legs }] });
});

test("with the engine down, plans come from the cache; without that, they fail or use straight lines", async () => {
  const { engine, plan } = await startDepot("osrm");
  await plan();
  engine.outage = () => 404;
  const cached = await plan();
  expect([cached.status, (await service.send("GET", `/v1/plans/${cached.id}/shapes`)).status]).toEqual(["ready", 502]);

  await service.delete("/v1/depots/yard/road-cache");
  const failed = await plan();
  expect(failed).toMatchObject({ status: "failed", error: expect.stringContaining("OSRM answered with HTTP 404") });
  expect((await service.send("GET", `/v1/plans/${failed.id}/shapes`)).status).toBe(409);

  const straight = await plan({ travel: { kind: "osrm", allowStraightLines: true }, siteIds: ["a"] });
  expect(straight.warnings[0]).toContain("This plan uses straight lines");
  const { roads, tours } = await service.get(`/v1/plans/${straight.id}/shapes`);
  expect([roads, tours[0].legs[0].line]).toEqual([false, [yard, a].map(({ lat, lon }) => [lat, lon])]);
});

test("a replan that adds a site asks for that site's pairs alone, and is drawn from where the crew stands", async () => {
  const { engine, plan } = await startDepot("valhalla");
  const run = await service.post(`/v1/plans/${(await plan({ siteIds: ["a", "b"] })).id}/runs`);
  await service.post(`/v1/runs/${run.id}/reports`, { reports: [{ id: "1", siteId: "a", kind: "visited", value: 1 }] });
  await service.put("/v1/depots/yard/sites/c", { ...corner(1, 1), demand: 1 });
  const pairs = engine.pairs;
  await service.post(`/v1/runs/${run.id}/replan`, { addSiteIds: ["c"] });
  await service.idle();
  expect(engine.pairs - pairs).toBe(4 ** 2 - 3 ** 2);
  const [replan] = (await service.get(`/v1/plans?runId=${run.id}`)).items;
  const { tours } = await service.get(`/v1/plans/${replan.id}/shapes`);
  expect(tours[0].legs[0]).toEqual({ toSiteId: "c", line: townShape(a, corner(1, 1)) });
});
