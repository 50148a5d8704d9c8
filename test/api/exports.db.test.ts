import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, expect, test } from "vitest";
import { driveRun, openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";
import { until } from "../support/until.js";

let service: TestService;
let planId: string;

const rowsAt = async (path) => parse<any>(await service.get(path), { bom: true, columns: true });

async function plannedFor(request: object) {
  const { id } = await service.post("/v1/plans", { date: "2027-03-01", effort: "quick", ...request });
  return until("the plan is ready", () =>
    service.get(`/v1/plans/${id}`).then((plan) => plan.status === "ready" && plan),
  );
}

beforeAll(async () => {
  service = await startTestService();
  await openStreet(
    service,
    "Süd",
    { a: { at: 60, name: "=Mill", demand: 5 }, b: { at: 120, demand: 5 } },
    { unit: "kg" },
  );
  planId = (await plannedFor({ depotId: "Süd", goal: { kind: "collect", quota: 10 } })).id;
});
afterAll(() => service.close());

test.each([
  ["csv", "text/csv", "'=Mill"],
  ["geojson", "application/geo+json", '"name":"=Mill"'],
  ["gpx", "application/gpx+xml", "=Mill</name>"],
  ["html", "text/html", "As soon as you have 10 kg"],
])("a plan comes as a %s file with a plain name", async (format, type, content) => {
  const { headers, body } = await service.send("GET", `/v1/plans/${planId}/export?format=${format}`);
  expect(headers.get("content-type")).toContain(type);
  expect(headers.get("content-disposition")).toBe(`attachment; filename=plan-2027-03-01-Sud.${format}`);
  expect(typeof body === "string" ? body : JSON.stringify(body)).toContain(content);
});

test("a plan's export does not change with its sites", async () => {
  const before = await rowsAt(`/v1/plans/${planId}/export`);
  await service.post("/v1/depots/Süd/imports/sites", "id,name,lat,lon\nb,Moved,0.01,0.01");
  expect(await rowsAt(`/v1/plans/${planId}/export`)).toEqual(before);
});

test("an unknown format or crew is refused", async () => {
  for (const query of ["format=pdf", "crewId=9"]) {
    expect((await service.send("GET", `/v1/plans/${planId}/export?${query}`)).status).toBe(422);
  }
});

test("a run's export holds every report, says which still count, and is not for the driver's token", async () => {
  const run = await driveRun(service, planId);
  await run.say("visited", "a", 50);
  await run.say("visited", "a", 5, { replaces: "r1" });
  await run.say("unavailable", "b");
  expect(await rowsAt(`${run.path}/export`)).toMatchObject([
    { id: "r1", name: "'=Mill", value: "50", counts: "false" },
    { id: "r2", value: "5", replaces: "r1", counts: "true" },
    { id: "r3", kind: "unavailable", value: "", counts: "true" },
  ]);
  expect((await service.get(`${run.path}/export?format=json`)).reports[1]).toMatchObject({
    name: "=Mill",
    value: 5,
    counts: true,
  });
  expect((await run.client.send("GET", `${run.path}/export`)).status).toBe(403);
});

test("hours by weekday, skills and must-visit marks go from a file to the exported plan", async () => {
  await openStreet(service, "town", {});
  const file = [
    "id,lat,lon,demand,skills,required,Monday,Tuesday,Wednesday",
    "late,0,0.001,5,,,15:00-16:00,,",
    "shut,0,0.0001,5,,,,00:00-24:00,",
    "heavy,0,0.0001,5,crane,,,,",
    "asked,0,0.002,0,,yes,,,",
  ];
  await service.post("/v1/depots/town/imports/sites", file.join("\n"));
  // 1 March 2027 is a Monday.
  const { id } = await plannedFor({ depotId: "town", goal: { kind: "collect", quota: 5 } });
  expect(await rowsAt(`/v1/plans/${id}/export`)).toMatchObject([
    { siteId: "asked", required: "true" },
    { siteId: "late", arrivalTime: "15:00" },
  ]);
});
