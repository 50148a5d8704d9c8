import { afterAll, beforeAll, expect, test } from "vitest";
import { forgetOld } from "../../../src/operations/operating/forget-old.js";
import { recentPlans } from "../../../src/store/operating/recent-plans.js";
import { recentRuns } from "../../../src/store/operating/recent-runs.js";
import { driveRun, openStreet } from "../../support/street.js";
import { startTestService, type TestService } from "../../support/test-service.js";
import { startTestWorkers } from "../../support/test-workers.js";

const DAY_MS = 86_400_000;

let service: TestService;
let planId: string;
const daysLater = (days: number) => ({ ...service.context, now: () => new Date(Date.now() + days * DAY_MS) });

beforeAll(async () => {
  service = await startTestService();
  await openStreet(service, "street", { a: { at: 100, demand: 10 } });
  ({ id: planId } = await service.plan({ depotId: "street", goal: { kind: "collect", quota: 10 } }));

  // The forecast is 200 s. One driver reaches the site 50 s late, one 20 s early, and one is called back.
  const start = Date.now() - 1_000_000;
  for (const seconds of [150, 80]) {
    const run = await driveRun(service, planId, { startedAt: new Date(start).toISOString() });
    await run.say("visited", "a", 10, { at: new Date(start + seconds * 1000).toISOString() });
  }
  await service.post(`${(await driveRun(service, planId)).path}/close`);
  await service.idle();
});

afterAll(() => service.close());

test("the week's runs are set against their forecasts, but for those that were closed", async () => {
  expect(await recentRuns(service.context.db, new Date())).toEqual({
    count: 2,
    withinP90: 1,
    forecastSeconds: expect.closeTo(2 * 200, 1),
    realSeconds: expect.closeTo(250 + 180, 1),
  });
  expect(await recentRuns(service.context.db, daysLater(8).now())).toEqual({
    count: 0,
    withinP90: 0,
    forecastSeconds: 0,
    realSeconds: 0,
  });
});

test("planning time is that of the last day's plans", async () => {
  await service.context.db.$executeRaw`UPDATE "Plan" SET "startedAt" = "finishedAt" - interval '7 s'`;
  expect(await recentPlans(service.context.db, new Date())).toEqual({ ready: 1, failed: 0, p50: 7, p90: 7, max: 7 });
  expect(await recentPlans(service.context.db, daysLater(2).now())).toMatchObject({ ready: 0 });
});

test("failed jobs and expired tokens go after the retention time; waiting jobs and the user's data stay", async () => {
  const { db, databaseUrl } = service.context;
  const later = new Date(Date.now() + 100 * DAY_MS);
  await db.outboxJob.createMany({
    data: [
      { kind: "plan", subjectId: "failed", failedAt: new Date() },
      { kind: "plan", subjectId: "waiting", runAt: later, offerAt: later },
    ],
  });
  const { queues, close } = await startTestWorkers(databaseUrl, {});
  async function keptAfter(days: number) {
    await forgetOld(daysLater(days), queues, 30);
    const jobs = await db.outboxJob.findMany({ where: { kind: "plan" }, orderBy: { subjectId: "asc" } });
    return [jobs.map(({ subjectId }) => subjectId), await db.runToken.count(), await db.report.count()];
  }
  expect(await keptAfter(29)).toEqual([["failed", "waiting"], 3, 2]);
  expect(await keptAfter(33)).toEqual([["waiting"], 0, 2]);
  await close();
});
