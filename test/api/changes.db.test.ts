import { afterAll, beforeAll, expect, test } from "vitest";
import { shownPlanSchema } from "../../src/operations/plans/shown-plan.js";
import { driveRun, east, openStreet, stopsOf } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService()));
afterAll(() => service.close());

const SITES = { a: { at: 100, demand: 10 }, b: { at: 200, demand: 10 }, c: { at: 300, demand: 10 } };

/** With an open end, the one best order for a quota of 20 is a, b: 200 s. */
async function planOn(depotId: string, request: object = {}, sites: any = SITES) {
  await openStreet(service, depotId, sites);
  return service.plan({ depotId, goal: { kind: "collect", quota: 20 }, returnToDepot: false, ...request });
}

const change = (plan, ...changes: object[]) => service.post(`/v1/plans/${plan.id}/changes`, { changes });
const attempt = (plan, route: string, body: object = {}) => service.send("POST", `/v1/plans/${plan.id}/${route}`, body);
const currentIds = async (depotId: string) =>
  (await service.get(`/v1/plans?depotId=${depotId}&superseded=false&status=ready`)).items.map(({ id }) => id);

test("a plan that has been superseded is not driven", async () => {
  const old = await planOn("stale");
  await change(old, { kind: "drop", siteId: "a" });
  expect(await attempt(old, "runs")).toMatchObject({
    status: 409,
    body: { detail: expect.stringContaining("changed") },
  });
});

test("a stop that is put first makes a new plan, which says what that costs and supersedes the old", async () => {
  const old = await planOn("first");
  const moved = await change(old, { kind: "move", siteId: "b", position: 1 });
  expect(shownPlanSchema.parse(moved)).toEqual(moved);
  expect(stopsOf(moved).slice(0, 2)).toEqual(["b", "a"]);
  expect(moved).toMatchObject({ status: "ready", supersedes: old.id, date: old.date, startsAt: old.startsAt });
  expect(moved.byHand.cost.seconds).toBeCloseTo(100, 3);
  expect(await service.get(`/v1/plans/${old.id}`)).toEqual({ ...old, supersededBy: moved.id });
  expect(await currentIds("first")).toEqual([moved.id]);
  expect(await (await driveRun(service, moved.id)).ask()).toMatchObject({ action: "visit", siteId: "b" });
});

test("changes are undone one by one, and only the newest plan can be changed", async () => {
  const first = await planOn("undo");
  const second = await change(first, { kind: "move", siteId: "b", position: 1 });
  const third = await change(second, { kind: "drop", siteId: "a" });
  expect((await attempt(second, "changes", { replan: true })).status).toBe(409);
  expect((await attempt(second, "undo")).status).toBe(409);

  expect((await attempt(third, "undo")).body).toEqual(second);
  expect((await attempt(third, "undo")).status).toBe(409);
  expect((await attempt(second, "undo")).body).toEqual(first);
  expect((await attempt(first, "undo")).status).toBe(409);
  expect(await currentIds("undo")).toEqual([first.id]);
});

test("of two who change one plan at once, one is told", async () => {
  const plan = await planOn("race");
  const answers = await Promise.all(
    ["a", "b"].map((siteId) => attempt(plan, "changes", { changes: [{ kind: "drop", siteId }] })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  expect(await currentIds("race")).toHaveLength(1);
});

test("a dropped site stays out when the rest is planned anew, and can be added again", async () => {
  const sites = { ...SITES, a: { ...SITES.a, name: "Alder", required: true } };
  const dropped = await change(await planOn("drop", {}, sites), { kind: "drop", siteId: "a" });
  expect(dropped.warnings).toContain('"Alder" must be visited, and has been dropped.');
  const { id } = await service.post(`/v1/plans/${dropped.id}/changes`, { replan: true });
  await service.idle();
  const anew = await service.get(`/v1/plans/${id}`);
  expect(stopsOf(anew)).toEqual(["b", "c"]);
  expect(anew.byHand.dropped).toEqual([{ id: "a", name: "Alder" }]);

  const back = await change(anew, { kind: "add", siteId: "a" });
  expect(stopsOf(back)).toEqual(["a", "b", "c"]);
  expect([back.warnings, back.byHand.dropped]).toEqual([[], []]);
});

test("a site made since the plan can be added, and is visited whatever the quota says", async () => {
  const plan = await planOn("add");
  await service.put("/v1/depots/add/sites/far", { ...east(1000), demand: 1 });
  const added = await change(plan, { kind: "add", siteId: "far" });
  expect(stopsOf(added).slice(0, 3)).toEqual(["a", "b", "far"]);
  expect(added.byHand.cost.seconds).toBeCloseTo(800, 3);
});

test("a pinned first stop stays first while the rest is planned around it", async () => {
  const plan = await planOn("pin");
  const changes = [
    { kind: "drop", siteId: "c" },
    { kind: "add", siteId: "c", position: 1 },
  ];
  const { id, status } = await service.post(`/v1/plans/${plan.id}/changes`, { changes, replan: true });
  expect(status).not.toBe("failed");
  await service.idle();
  const anew = await service.get(`/v1/plans/${id}`);
  expect(stopsOf(anew).slice(0, 2)).toEqual(["c", "b"]);
  expect(anew.forecast.expectedSeconds).toBeCloseTo(400, 3);
});

test("a stop moves to another crew, and the limit that it breaks there is named", async () => {
  const crews = [{ id: "long" }, { id: "short", shiftSeconds: 50 }];
  const moved = await change(await planOn("crews", { crews }), { kind: "move", siteId: "b", crewId: "short" });
  expect(stopsOf(moved, 0)).not.toContain("b");
  expect(stopsOf(moved, 1)).toEqual(["b"]);
  expect(moved.byHand.brokenLimits).toContainEqual(expect.stringMatching(/(?=.*"b")(?=.*shift)/));
});

test("the run of a changed plan can be replanned, and its pinned stop is still visited", async () => {
  const plan = await planOn("rerun", { crews: [{ id: "x" }, { id: "y" }] });
  const changed = await change(
    plan,
    { kind: "move", siteId: "a", crewId: "x" },
    { kind: "move", siteId: "b", crewId: "x" },
    { kind: "drop", siteId: "c" },
    { kind: "add", siteId: "c", crewId: "y" },
  );
  const run = await driveRun(service, changed.id);
  expect((await run.drivers[1].client.get(`${run.path}/bundle`)).step).toMatchObject({ action: "visit", siteId: "c" });
  await run.say("visited", "a", 15);
  const { id } = await service.post(`${run.path}/replan`, {});
  await service.idle();
  expect((await service.get(`/v1/plans/${id}`)).status).toBe("ready");
  expect(await run.drivers[1].ask()).toMatchObject({ action: "visit", siteId: "c" });
});

test("a plan that is being driven is changed only by a replan of its run", async () => {
  const plan = await planOn("driven");
  await driveRun(service, plan.id);
  expect((await attempt(plan, "changes", { replan: true })).body.detail).toMatch(/being driven/);
});

test.each([
  [{ kind: "move", siteId: "nowhere" }, "changes[1].siteId"],
  [{ kind: "add", siteId: "nowhere" }, "changes[1].siteId"],
  [{ kind: "add", siteId: "b" }, "changes[1].siteId"],
  [{ kind: "move", siteId: "b", crewId: "nobody" }, "changes[1].crewId"],
])("%j is refused at its field, and nothing changes", async (bad, field) => {
  const plan = await planOn("bad");
  const { body } = await attempt(plan, "changes", { changes: [{ kind: "drop", siteId: "a" }, bad] });
  expect(body.errors).toMatchObject([{ field }]);
  expect(await service.get(`/v1/plans/${plan.id}`)).toEqual(plan);
});
