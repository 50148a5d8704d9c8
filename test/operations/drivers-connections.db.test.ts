import { afterAll, beforeAll, expect, test } from "vitest";
import { inTransaction, withConnection } from "../../src/store/pool.js";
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

function whileHeld<T>(runId: string, work: () => Promise<T>): Promise<T> {
  return withConnection(service.context.databaseUrl, (client) =>
    inTransaction(client, async () => {
      await client.query(`SELECT FROM "Run" WHERE id = $1 FOR NO KEY UPDATE`, [runId]);
      return work();
    }),
  );
}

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
