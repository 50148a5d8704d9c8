import { expect, onTestFinished, test } from "vitest";
import { loadExample } from "../../../src/operations/example/load-example.js";
import { startTestService } from "../../support/test-service.js";

test("the example is planned through the queue from its own history, and can be deleted like any depot", async () => {
  const service = await startTestService();
  onTestFinished(() => service.close());
  const { depotId, planId } = await loadExample(service.context);
  await service.idle();

  const plan = await service.get(`/v1/plans/${planId}`);
  expect(plan).toMatchObject({ status: "ready", warnings: [] });
  expect(plan.forecast.chanceOfQuota).toBeGreaterThan(0.99);
  const { demand } = await service.get(`/v1/depots/${depotId}/sites/B001/distributions`);
  expect(demand.basis).toMatchObject({ source: "history", daysSinceEmptied: expect.any(Number) });

  await service.post(`/v1/plans/${planId}/runs`);
  await service.delete(`/v1/depots/${depotId}`);
  expect((await service.get("/v1/plans")).items).toEqual([]);
  expect((await service.get("/v1/runs")).items).toEqual([]);
});
