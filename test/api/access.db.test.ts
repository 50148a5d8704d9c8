import { afterAll, beforeAll, expect, test } from "vitest";
import { routeGroups } from "../../src/api/route-groups.js";
import { ensureAdminKey } from "../../src/operations/access/ensure-admin-key.js";
import { driveRun, openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
let planId: string;
let hoursAhead = 0;

beforeAll(async () => {
  service = await startTestService({ now: () => new Date(Date.now() + hoursAhead * 3_600_000) });
  await openStreet(service, "yard", { a: { at: 1, demand: 1 } });
  planId = (await service.plan({ depotId: "yard", goal: { kind: "collect", quota: 1 } })).id;
});
afterAll(() => service.close());

const routes = Object.values(routeGroups).flat();

/** The routes that do not answer `key` with `status`, with every id in their paths set to `id`. */
async function routesThatAdmit(key: string | undefined, status: number, id: string, among = routes) {
  const admitted = [];
  for (const { name, method, path } of among) {
    const answer = await service.as(key).send(method.toUpperCase(), path.replaceAll(/\{\w+\}/g, id));
    if (answer.status !== status) admitted.push(name);
  }
  return admitted.sort();
}

test("every route under /v1 refuses a request with no key, or with an unknown one", async () => {
  expect(await routesThatAdmit(undefined, 401, planId)).toEqual([]);
  expect(await routesThatAdmit("qr_key_unknown", 401, planId)).toEqual([]);
  const { status, headers } = await service.as(undefined).send("GET", "/v1/no-such-thing");
  expect([status, headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
});

test("a run's token opens that run for reading and reporting, and nothing else", async () => {
  const [run, other] = [await driveRun(service, planId), await driveRun(service, planId)];
  expect(await routesThatAdmit(run.token, 403, run.id)).toEqual([
    "readBundle",
    "readDirectory",
    "readRun",
    "recordReports",
    "savePhoto",
  ]);
  expect(await routesThatAdmit(run.token, 403, other.id)).toEqual([]);
});

test("a viewer reads what a dispatcher reads, and every other route refuses it", async () => {
  const { key } = await service.post("/v1/keys", { name: "trustee", role: "viewer" });
  const desk = await service.post("/v1/keys", { name: "clerk", role: "dispatcher" });
  const reading = routes.filter(({ method }) => method === "get");
  expect(await routesThatAdmit(key, 403, planId)).toEqual(await routesThatAdmit(desk.key, 403, planId, reading));
  expect(await service.as(key).get(`/v1/plans/${planId}`)).toMatchObject({ status: "ready" });
});

test("a dispatcher plans, but manages no keys and deletes no depot, until the key is revoked", async () => {
  const { id, key } = await service.post("/v1/keys", { name: "desk", role: "dispatcher" });
  const desk = service.as(key);
  expect(await desk.get("/v1/keys/current")).toMatchObject({ id, name: "desk", role: "dispatcher" });
  expect((await desk.send("POST", `/v1/plans/${planId}/runs`)).status).toBe(201);
  expect((await desk.send("POST", "/v1/keys", { role: "admin" })).status).toBe(403);
  expect((await desk.send("DELETE", "/v1/depots/yard")).status).toBe(403);

  await service.delete(`/v1/keys/${id}`);
  expect((await desk.send("GET", "/v1/depots")).status).toBe(401);
});

test("neither a key nor a token is stored or listed", async () => {
  const { key } = await service.post("/v1/keys", { role: "dispatcher" });
  const { token } = await driveRun(service, planId);
  const { db } = service.context;
  const kept = JSON.stringify([await db.key.findMany(), await db.runToken.findMany(), await service.get("/v1/keys")]);
  expect([key, token, service.adminKey].filter((secret) => kept.includes(secret))).toEqual([]);
});

test("a token expires after 36 hours, and a new link may revoke the earlier ones", async () => {
  const run = await driveRun(service, planId);
  const statusWith = async (token: string) => (await service.as(token).send("GET", run.path)).status;
  const second = await service.post(`${run.path}/crews/1/token`);
  expect([await statusWith(run.token), await statusWith(second.token)]).toEqual([200, 200]);
  const third = await service.post(`${run.path}/crews/1/token`, { revokeEarlier: true });
  expect([await statusWith(run.token), await statusWith(second.token)]).toEqual([401, 401]);

  hoursAhead = 35.9;
  expect(await statusWith(third.token)).toBe(200);
  hoursAhead = 36;
  expect(await statusWith(third.token)).toBe(401);
  hoursAhead = 0;
});

test("the last admin key cannot be revoked", async () => {
  const { id } = await service.get("/v1/keys/current");
  expect((await service.send("DELETE", `/v1/keys/${id}`)).status).toBe(409);
});

test("a new admin key in the settings replaces the old one, and none is made while one works", async () => {
  expect(await ensureAdminKey(service.context)).toBeUndefined();
  await ensureAdminKey(service.context, "the-next-admin-key");
  expect((await service.as("the-next-admin-key").get("/v1/keys/current")).role).toBe("admin");
  expect((await service.send("GET", "/v1/keys")).status).toBe(401);
});
