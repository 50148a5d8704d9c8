import { afterAll, beforeAll, expect, test } from "vitest";
import { routeGroups } from "../../src/api/route-groups.js";
import { createApp } from "../../src/api/app.js";
import { createContext } from "../../src/operations/context.js";
import { freePort } from "../support/free-port.js";
import { clientOf, startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
const here = { lat: 45.5, lon: -73.6 };
const plan = { depotId: "yard", goal: { kind: "collect", quota: 10 } };
const seen = { siteId: "a", date: "2027-03-01", value: 1 };
const matrix = (seconds: unknown[][], places?: string[]) => ({ kind: "matrix", seconds, places });
const square = (leg: unknown, size = 2) => Array.from({ length: size }, () => Array(size).fill(leg));

beforeAll(async () => {
  service = await startTestService({ workers: false });
  await service.put("/v1/depots/yard", here);
  await service.put("/v1/depots/yard/sites/a", here);
});
afterAll(() => service.close());

async function rowCounts() {
  const { depot, site, observation, plan } = service.context.db;
  return Promise.all([depot.count(), site.count(), observation.count(), plan.count()]);
}

const [DEPOT, SITE] = ["PUT /v1/depots/new", "PUT /v1/depots/yard/sites/new"];
const [OBSERVE, PLAN] = ["POST /v1/depots/yard/observations", "POST /v1/plans"];

test.each([
  [DEPOT, "lat", { lon: 0 }],
  [DEPOT, "lat", { lat: "45.5", lon: 0 }],
  [DEPOT, "timeZone", { ...here, timeZone: "Mars/Olympus" }],
  [DEPOT, "travel.kind", { ...here, travel: { kind: "plane" } }],
  [DEPOT, "travel.url", { ...here, travel: { kind: "osrm", url: "elsewhere" } }],
  [DEPOT, "crews", { ...here, crews: [{ id: "a" }, { id: "a" }] }],
  [DEPOT, "crews[1].quota", { ...here, crews: [{ id: "a", quota: 1 }, { id: "b" }] }],
  [DEPOT, "crews[0].end", { ...here, crews: [{ id: "a", end: { lat: 1 } }] }],
  [DEPOT, "travel.seconds[1]", { ...here, travel: matrix([[0, 1], [1]]) }],
  [DEPOT, "travel.seconds[0][0]", { ...here, travel: matrix(square("60", 300)) }],
  [DEPOT, "travel.places", { ...here, travel: matrix(square(1), ["new", "new"]) }],
  [DEPOT, "id", { ...here, id: "renamed" }],
  ["PUT /v1/depots/a%00b", "depot", here],
  [`PUT /v1/depots/yard/sites/${"x".repeat(201)}`, "site", here],
  [SITE, "id", { ...here, id: "renamed" }],
  [DEPOT, "name", { ...here, name: "a\0b" }],
  [SITE, "tags[0]", { ...here, tags: ["half a pair \ud83d"] }],
  [SITE, "lat", { lat: here.lon, lon: here.lat }],
  [SITE, "colour", { ...here, colour: "red" }],
  [SITE, "demand.probabilities", { ...here, demand: { values: [1, 2], probabilities: [0.5, 0.2] } }],
  [SITE, "openingHours.mon[0].from", { ...here, openingHours: { mon: [{ from: "8am", to: "17:00" }] } }],
  [SITE, "estimates.demand", { ...here, estimates: { demand: { min: 5, max: 2 } } }],
  [OBSERVE, "observations[1].siteId", { observations: [seen, { ...seen, siteId: "b" }] }],
  [OBSERVE, "observations[1].value", { observations: [seen, { ...seen, value: undefined }] }],
  [OBSERVE, "observations[0].date", { observations: [{ ...seen, date: "2027-02-30" }] }],
  [OBSERVE, "observations[0].date", { observations: [{ ...seen, date: "0000-01-01" }] }],
  [OBSERVE, "observations", { observations: Array.from({ length: 10_001 }, () => seen) }],
  [PLAN, "goal", { depotId: "yard" }],
  [PLAN, "goal.quota", { ...plan, goal: { kind: "complete", quota: 2.5 } }],
  [PLAN, "depotId", { ...plan, depotId: "nowhere" }],
  [PLAN, "siteIds[1]", { ...plan, siteIds: ["a", "b"] }],
  [PLAN, "crews", { ...plan, crews: [{ id: "van", quota: 3 }] }],
  [PLAN, "crews[0].start", { ...plan, crews: [{ id: "van", start: "home" }] }],
  [PLAN, "travel.places", { ...plan, travel: { kind: "matrix", seconds: [[0]] } }],
  [PLAN, "travel.places", { ...plan, travel: matrix([[0]], ["a"]) }],
  [PLAN, "siteIds", { ...plan, siteIds: ["a", "a"], travel: matrix(square(1, 3)) }],
  [PLAN, "crews[0].start", { ...plan, crews: [{ id: "van", start: { lat: here.lon, lon: here.lat } }] }],
  [`${OBSERVE}?measure=serviceSeconds`, "measure", { observations: [seen] }],
  ["DELETE /v1/depots/yard?dryRun=true", "dryRun", undefined],
  ["DELETE /v1/depots/yard", "siteId", { siteId: "a" }],
  ["GET /v1/runs?from=2027-03-02&to=2027-03-01", "to", undefined],
  [PLAN, "timeLimitSeconds", { ...plan, timeLimitSeconds: 601 }],
  ["GET /v1/depots?limit=10001", "limit", undefined],
  ["GET /v1/plans?cursor=nonsense", "cursor", undefined],
  ["GET /v1/plans?depot=yard", "depot", undefined],
])("%s with a bad %s is a 422 that names it, and stores nothing", async (request, field, body) => {
  const [method, path] = request.split(" ");
  const before = await rowCounts();
  const answer = await service.send(method, path, body);

  expect(answer.headers.get("content-type")).toMatch(/^application\/problem\+json/);
  expect(answer).toMatchObject({ status: 422, body: { status: 422, type: "about:blank", errors: [{ field }] } });
  expect(answer.body.detail).toContain(field);
  expect(await rowCounts()).toEqual(before);
});

test.each([
  [400, "POST /v1/plans", "{ not json"],
  [400, "PUT /v1/depots/new", Buffer.from(JSON.stringify({ ...here, name: "Café" }), "latin1")],
  [400, "GET /v1/depots/%E0%A4", undefined],
  [404, "GET /v1/depots/a%00b", undefined],
  [404, "GET /v1/plans/not-an-id", undefined],
  [404, "GET /v1/plans/0198c0de-0000-7000-8000-000000000000/events", undefined],
  [404, "POST /v1/runs/0198c0de-0000-7000-8000-000000000000/reports", { reports: [] }],
  [404, "PUT /v1/depots/nowhere/sites/a", here],
  [404, "GET /v1/nothing", undefined],
  [405, "DELETE /v1/plans", undefined],
  [413, "POST /v1/runs/0198c0de-0000-7000-8000-000000000000/reports", { reports: "x".repeat(2 ** 20) }],
])("a %i answers %s, as problem details", async (status, request, body) => {
  const [method, path] = request.split(" ");
  expect(await service.send(method, path, body)).toMatchObject({
    status,
    body: { status, detail: expect.any(String) },
  });
});

test("JSON is read whatever its content type claims, and with a byte-order mark", async () => {
  const body = `\ufeff${JSON.stringify({ ...here, name: "Café" })}`;
  const answer = await service.send("PUT", "/v1/depots/cafe", body, { "content-type": "text/plain; charset=latin1" });
  expect(answer).toMatchObject({ status: 200, body: { name: "Café" } });
});

test("a fault in what a request leaves to its depot is said to be the depot's", async () => {
  await service.put("/v1/depots/vans", { ...here, crews: [{ id: "van", start: "sold" }] });
  const { body } = await service.send("POST", "/v1/plans", { ...plan, depotId: "vans" });
  expect(body.errors).toEqual([{ field: "crews[0].start", message: expect.stringContaining("in the depot's crews") }]);
});

test("a database that is out of reach is a 503 that says when to try again", async () => {
  const databaseUrl = `postgresql://nobody@127.0.0.1:${await freePort()}/nothing`;
  const context = createContext({ databaseUrl, log: service.context.log });
  const port = await freePort();
  const server = createApp(context).listen(port, "127.0.0.1");
  for (const secret of ["a-key", "qr_run_a-token"]) {
    const { status, headers } = await clientOf(`http://127.0.0.1:${port}`, secret).send("GET", "/v1/depots");
    expect([status, headers.get("retry-after")]).toEqual([503, "2"]);
  }
  server.close();
  await context.close();
});

test("/openapi.json needs no key, and describes each route by the schema that checks it", async () => {
  const document = await service.as(undefined).get("/openapi.json");
  for (const { method, path, name } of Object.values(routeGroups).flat()) {
    const { operationId, parameters = [] } = document.paths[path][method];
    expect(operationId).toBe(name);
    const inPath = parameters.filter((parameter: any) => parameter.in === "path").map(({ name }: any) => `{${name}}`);
    expect(inPath).toEqual(path.match(/\{\w+\}/g) ?? []);
  }
  expect(document.paths["/v1/depots/{depot}"].put.requestBody.content["application/json"].schema).toMatchObject({
    required: ["lat", "lon"],
    additionalProperties: false,
    properties: { lat: { minimum: -90, maximum: 90 } },
  });
  for (const [, name] of JSON.stringify(document).matchAll(/"#\/components\/schemas\/(\w+)"/g)) {
    expect(document.components.schemas).toHaveProperty(name);
  }
});
