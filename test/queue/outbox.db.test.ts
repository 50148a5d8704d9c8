import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { InputError } from "../../src/model/input-error.js";
import type { JobHandlers } from "../../src/queue/job.js";
import { enqueue, type JobRequest } from "../../src/queue/outbox.js";
import { openDatabase } from "../../src/store/database.js";
import { createTestDatabase } from "../support/test-database.js";
import { BACKENDS, startTestRedis, type TestRedis } from "../support/test-redis.js";
import { startTestWorkers } from "../support/test-workers.js";
import { until } from "../support/until.js";

describe.each(BACKENDS)("the queue on %s", (backend) => {
  let url: string;
  let db: ReturnType<typeof openDatabase>;
  let redis: TestRedis | undefined;
  let started: Awaited<ReturnType<typeof startTestWorkers>>[];
  let ran: string[];
  let reasons: string[];

  beforeEach(async () => {
    url = await createTestDatabase();
    db = openDatabase(url);
    redis = backend === "redis" ? await startTestRedis() : undefined;
    [started, ran, reasons] = [[], [], []];
  });

  afterEach(async () => {
    await Promise.all(started.map((workers) => workers.close()));
    await db.$disconnect();
    await redis?.stop();
  });

  async function start(handlers: JobHandlers) {
    started.push(await startTestWorkers(url, handlers, { redisUrl: redis?.url, recoverySeconds: 1 }));
    return started.at(-1)!;
  }

  const ask = (subjectId: string, more?: Partial<JobRequest>) => enqueue(db, { kind: "plan", subjectId, ...more });

  const recorder = (act: (subjectId: string) => unknown = () => undefined) => ({
    async run({ subjectId }: { subjectId: string }) {
      ran.push(subjectId);
      await act(subjectId);
    },
    giveUp: async ({ reason }: { reason: string }) => void reasons.push(reason),
  });

  test("runs a job only if its transaction commits", async () => {
    const workers = await start({ plan: recorder() });
    const undone = db.$transaction(async (tx) => {
      await enqueue(tx, { kind: "plan", subjectId: "undone" });
      throw new Error("undo");
    });
    await expect(undone).rejects.toThrow("undo");
    await db.$transaction((tx) => enqueue(tx, { kind: "plan", subjectId: "kept" }));
    await workers.idle();
    expect(ran).toEqual(["kept"]);
  });

  test("takes a dispatcher's job ahead of background work that came first", async () => {
    await ask("night 1", { priority: "background" });
    await ask("night 2", { priority: "background" });
    await ask("dispatcher");
    const { queues } = await start({});
    await until("all three wait", async () => (await queues.byKind.plan.count()) === 3);
    await (await start({ plan: recorder() })).idle();
    expect(ran).toEqual(["dispatcher", "night 1", "night 2"]);
  });

  test("runs waiting jobs of one subject as one, but keeps a later one for its time", async () => {
    for (const subject of ["a", "a", "a", "b"]) await ask(subject);
    await ask("a", { runAt: new Date(Date.now() + 3_600_000) });
    await (await start({ plan: recorder() })).idle();
    expect(ran).toEqual(["a", "b"]);
    expect(await db.outboxJob.count()).toBe(1);
  });

  test("takes an outcome that was put off along with one that is due", async () => {
    await ask("a", { kind: "outcome", runAt: new Date(Date.now() + 3_600_000) });
    await ask("a", { kind: "outcome" });
    await (await start({ outcome: recorder() })).idle();
    expect([ran, await db.outboxJob.count()]).toEqual([["a"], 0]);
  });

  test("runs a subject again when it is asked for while its job runs", async () => {
    await ask("a");
    await (await start({ plan: recorder(() => ran.length === 1 && ask("a")) })).idle();
    expect(ran).toEqual(["a", "a"]);
  });

  test("shares jobs between workers, and runs each once", async () => {
    const subjects = Array.from({ length: 40 }, (_, index) => `s${index}`);
    const [first] = [await start({ plan: recorder() }), await start({ plan: recorder() })];
    await Promise.all(subjects.map((subject) => ask(subject)));
    await first.idle();
    expect(ran.toSorted()).toEqual(subjects.toSorted());
  });

  test("fails a job that always throws after five attempts, says why, and runs the others meanwhile", async () => {
    await ask("bad");
    await ask("good");
    const workers = await start({ plan: recorder((id) => id === "bad" && Promise.reject(new Error("no\0 luck"))) });
    await workers.idle();
    expect(ran.toSorted()).toEqual(["bad", "bad", "bad", "bad", "bad", "good"]);
    expect(ran.at(-1)).toBe("bad");
    expect(reasons).toEqual(["no luck"]);
    expect(await db.outboxJob.findMany()).toMatchObject([{ subjectId: "bad", attempts: 5, lastError: "no luck" }]);
  });

  test("fails at once on bad input, and runs again when an admin retries", async () => {
    await ask("a");
    const refusal = new InputError({ message: "has no sites" });
    const workers = await start({ plan: recorder(() => ran.length === 1 && Promise.reject(refusal)) });
    const failed = await until("it has failed", async () => (await workers.queues.byKind.plan.getFailed())[0]);
    expect([ran, reasons]).toEqual([["a"], ["has no sites"]]);
    await failed.retry();
    await until("it is done", async () => (await db.outboxJob.count()) === 0);
    expect(ran).toEqual(["a", "a"]);
  });

  test("rebuilds the jobs that the queue lost", async () => {
    await ask("a");
    await ask("b");
    const { queues } = await start({});
    await until("both wait", async () => (await queues.byKind.plan.count()) === 2);
    await (redis ? redis.flush() : queues.byKind.plan.drain());
    await (await start({ plan: recorder() })).idle();
    expect(ran.toSorted()).toEqual(["a", "b"]);
  });

  test("hands back a job that outlasts the shutdown, without counting the attempt", async () => {
    await ask("long");
    await start({
      plan: {
        run({ signal }) {
          ran.push("begun");
          return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
        },
      },
    });
    await until("it runs", () => ran.length === 1);
    await started.pop()!.close(0);
    await (await start({ plan: { run: async ({ attempt }) => void ran.push(`attempt ${attempt}`) } })).idle();
    expect(ran).toEqual(["begun", "attempt 1"]);
  });
});
