import { afterAll, beforeAll, expect, test } from "vitest";
import { appendReports } from "../../src/operations/runs/append-reports.js";
import { loadRun } from "../../src/operations/runs/load-run.js";
import { inTransaction, withConnection } from "../../src/store/pool.js";
import { queryIn } from "../../src/store/query.js";
import { driveRun, openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";
import { until } from "../support/until.js";

let service: TestService;
let planId: string;
beforeAll(async () => {
  service = await startTestService();
  await openStreet(service, "street", { a: { at: 100, demand: 10 }, b: { at: 200, demand: 10 } });
  planId = (await service.plan({ depotId: "street", goal: { kind: "collect", quota: 20 } })).id;
});
afterAll(() => service.close());

const startRuns = (count: number) => Promise.all(Array.from({ length: count }, () => driveRun(service, planId)));
const reportIdsOf = async (run: any) => (await service.get(run.path)).reports.map(({ id }: any) => id);

function whileHeld<T>(runId: string, work: () => Promise<T>): Promise<T> {
  return withConnection(service.context.databaseUrl, (client) =>
    inTransaction(client, async () => {
      await client.query(`SELECT FROM "Run" WHERE id = $1 FOR NO KEY UPDATE`, [runId]);
      return work();
    }),
  );
}

test("one statement takes each run's reports, but none of a run that has changed, is held, or comes twice", async () => {
  const { context } = service;
  const runs = await startRuns(4);
  const [plain, changed, held, twice] = await Promise.all(runs.map(({ id }) => loadRun(context, context.db, id)));
  await runs[1].say("visited", "a", 1);
  const append = (run: any, ...ids: string[]) => ({
    run,
    reports: ids.map((id) => ({ id, siteId: "a", kind: "visited" as const, value: 1 })),
    receivedAt: new Date(),
    jobAfterMs: null,
  });
  const appends = [
    append(twice, "x"),
    append(changed, "x"),
    append(plain, "z", "y"),
    append(held, "x"),
    append(twice, "y"),
  ];

  const taken = await whileHeld(held.id, () => appendReports(queryIn(context.lane.db), appends));
  expect(taken).toEqual([true, false, true, false, false]);
  expect(await Promise.all(runs.map(reportIdsOf))).toEqual([["z", "y"], ["r1"], [], ["x"]]);
});

test("drivers who report at once each get their own answer, also while one of them must wait", async () => {
  const [held, ...others] = await startRuns(9);
  const say = (run: any, value: number) => run.send({ id: "first", siteId: "a", kind: "visited", value });
  const { waiting, answers } = await whileHeld(held.id, async () => ({
    waiting: say(held, 19),
    answers: await Promise.all(others.map(say)),
  }));
  expect(answers.map(({ progress }) => progress.achieved)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect((await waiting).progress.achieved).toBe(19);
});

test("a driver is answered while other work has taken every connection", async () => {
  const [run] = await startRuns(1);
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  let open = 0;
  const transactions = Array.from({ length: 20 }, () =>
    service.context.db.$transaction(() => {
      open++;
      return released;
    }),
  );
  await until("the pool is full", () => open === 10);
  expect(await run.say("visited", "a", 20).finally(release)).toMatchObject({ action: "finish" });
  await Promise.all(transactions);
});

test("the job for a run that has ended goes before the job that gathers another's reports", async () => {
  const [underWay, ended] = await startRuns(2);
  const ask = async (run: any, jobAfterMs: number) => ({
    run: await loadRun(service.context, service.context.db, run.id),
    reports: [{ id: "x", siteId: "a", kind: "visited" as const, value: 1 }],
    receivedAt: new Date(),
    jobAfterMs,
  });
  const appends = [await ask(underWay, 3000), await ask(ended, 0)];
  // Inside the transaction, where no worker can have taken them.
  const jobs = await service.context.db.$transaction(async (tx) => {
    await appendReports(queryIn(tx), appends);
    return tx.$queryRaw<any[]>`
      SELECT subject_id, priority FROM outbox WHERE subject_id IN (${underWay.id}, ${ended.id}) ORDER BY priority`;
  });
  expect(jobs.map((job) => job.subject_id)).toEqual([ended.id, underWay.id]);
  expect(jobs[0].priority).toBeLessThan(jobs[1].priority);
});
