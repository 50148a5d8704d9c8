import { afterAll, beforeAll, expect, test } from "vitest";
import { dateAt } from "../support/made-up-history.js";
import { openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => {
  service = await startTestService({ now: () => new Date(`${dateAt(0)}T06:00:00Z`) });
});
afterAll(() => service.close());

const observe = (depotId: string, value: number, more = {}) =>
  service.post(`/v1/depots/${depotId}/observations`, {
    observations: [{ siteId: "bin", date: dateAt(-1), value, ...more }],
  });
const warningsOf = async (depotId: string) =>
  (await service.plan({ depotId, date: dateAt(0), goal: { kind: "collect", quota: 0 } })).warnings;

test("a plan says what does nothing where sites do not fill up", async () => {
  await openStreet(service, "still", { bin: { at: 100, capacity: 1000 } }, { overflowSecondsPerUnit: 60 });
  await observe("still", 90, { reading: true, percent: true });
  expect(await warningsOf("still")).toEqual([
    expect.stringMatching(/not set to fill up.*overflow.*capacity.*readings/),
  ]);
});

test("a plan names a capacity that it ignored", async () => {
  await openStreet(service, "cubic", { bin: { at: 100, capacity: 3 } });
  await observe("cubic", 100);
  expect(await warningsOf("cubic")).toEqual([expect.stringMatching(/^Ignored the capacity of "bin"/)]);
});

test("a due date on a site that is only emptied draws a warning, and is never overdue", async () => {
  await openStreet(service, "dated", { bin: { at: 100, demand: 50, dueBy: dateAt(-3) } });
  expect((await service.get("/v1/depots/dated/days-ahead")).concerns).toEqual([]);
  expect(await warningsOf("dated")).toEqual([expect.stringMatching(/"bin" is for a job/)]);
});

test("a priority on a contract adds no job to the days ahead", async () => {
  await openStreet(service, "bank", { bin: { at: 100, visitEveryDays: 30, priority: "high", serviceSeconds: 600 } });
  await observe("bank", 50);
  const { days } = await service.get("/v1/depots/bank/days-ahead");
  expect(days.map(({ seconds }: any) => seconds)).toEqual(Array(14).fill(0));
});
