import { afterAll, beforeAll, expect, test } from "vitest";
import { stopsOf } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService()));
afterAll(() => service.close());

/** Sites at 1, 2 and 50 on a line, whose rows of the matrix go by their order. */
const AT = [0, 1, 2, 50];
const PROBLEM = {
  goal: { kind: "collect", quota: 2 },
  depot: {},
  travel: { kind: "matrix", seconds: AT.map((from) => AT.map((to) => Math.abs(to - from))) },
  sites: ["a", "b", "c"].map((id) => ({ id, demand: 1 })),
};

test("a whole problem is planned with no depot, and can be listed, exported and changed", async () => {
  const plan = await service.plan(PROBLEM);
  expect(plan).toMatchObject({ status: "ready", forecast: { expectedSeconds: 4 } });
  expect(plan.depotId).toBeUndefined();
  expect(await service.get(`/v1/plans/${plan.id}/problem`)).toEqual(PROBLEM);
  expect((await service.get("/v1/plans")).items).toMatchObject([{ id: plan.id }]);
  expect((await service.send("GET", `/v1/plans/${plan.id}/export`)).status).toBe(200);

  const changed = await service.post(`/v1/plans/${plan.id}/changes`, {
    changes: [{ kind: "drop", siteId: "a" }],
    replan: true,
  });
  await service.idle();
  const anew = await service.get(`/v1/plans/${changed.id}`);
  expect([stopsOf(anew).toSorted(), anew.forecast.expectedSeconds]).toEqual([["b", "c"], 100]);
});

test("a run needs a depot, and the refusal says so", async () => {
  const { status, body } = await service.send("POST", `/v1/plans/${(await service.plan(PROBLEM)).id}/runs`, {});
  expect([status, body.detail]).toEqual([409, expect.stringContaining("has no depot")]);
});

test.each([
  [{ ...PROBLEM, sites: [...PROBLEM.sites.slice(1), { id: "d" }] }, "sites[2].demand"],
  [{ ...PROBLEM, depotId: "yard" }, "depotId"],
  [{ goal: PROBLEM.goal }, "depotId"],
  [{ depotId: "yard", goal: PROBLEM.goal, tag: ["x"] }, "tag"],
])("a request that is at fault in either spelling is refused at once, at its field: %#", async (request, field) => {
  expect((await service.send("POST", "/v1/plans", request)).body.errors).toMatchObject([{ field }]);
});
