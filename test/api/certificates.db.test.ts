import { afterAll, beforeAll, expect, test } from "vitest";
import { certifyPlan } from "../../src/operations/plans/certify-plan.js";
import { makePlan } from "../../src/operations/plans/make-plan.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => {
  service = await startTestService({ workers: false });
});
afterAll(() => service.close());

test("a ready plan is certified once no other work is due", async () => {
  const { context } = service;
  const { signal } = new AbortController();
  const travel = {
    kind: "matrix",
    seconds: [
      [0, 300],
      [200, 0],
    ],
    places: ["yard", "a"],
  };
  await service.put("/v1/depots/yard", { lat: 50, lon: 8, travel });
  await service.put("/v1/depots/yard/sites/a", { lat: 50, lon: 8, demand: 5 });
  const { id } = await service.post("/v1/plans", { depotId: "yard", goal: { kind: "collect", quota: 5 } });
  await makePlan(context, id, signal);
  const jobs = () => context.db.outboxJob.count({ where: { kind: "certify", subjectId: id } });
  expect(await jobs()).toBe(1);

  // With no workers, the plan's own job is still due.
  await certifyPlan(context, id, signal);
  expect([(await service.get(`/v1/plans/${id}`)).certificate, await jobs()]).toEqual([undefined, 2]);

  await context.db.outboxJob.deleteMany();
  await certifyPlan(context, id, signal);
  const { certificate } = await service.get(`/v1/plans/${id}`);
  expect(certificate).toEqual({ lowerBoundSeconds: expect.closeTo(500, 1), ratio: expect.closeTo(1, 3) });
});
