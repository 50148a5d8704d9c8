import { Redis } from "ioredis";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { audit } from "../support/audit.js";
import type { Command } from "../support/command.js";
import { createDeployment, type Deployment } from "../support/deployment.js";
import { createFleet, type Fleet } from "../support/fleet.js";
import { BACKENDS } from "../support/test-redis.js";
import { clientOf } from "../support/client.js";
import { openTown } from "../support/town.js";
import { until } from "../support/until.js";

describe.each(BACKENDS)("with BullMQ on %s, nothing acknowledged is lost or done twice", (backend) => {
  let deployment: Deployment;
  let fleet: Fleet;
  let api: Command;
  let worker: Command;
  let smallPlan: any;

  const startApi = async () => void (api = await deployment.start(["serve", "--no-workers"]));
  const startWorker = async () => void (worker = await deployment.start(["worker"]));

  beforeAll(async () => {
    deployment = await createDeployment(backend, { QUOTAROUTE_RECOVERY_SECONDS: 1 });
    await Promise.all([startApi(), startWorker()]);
    const admin = clientOf(deployment.origin, deployment.adminKey);
    await openTown(admin, "village", 20);
    await openTown(admin, "city", 200);
    fleet = await createFleet(deployment);
    smallPlan = await fleet.ended(await fleet.submit("village", 50));
  });

  afterAll(async () => {
    fleet?.close();
    await deployment?.close();
  });

  /** A plan to make, and a whole day's reports to take in. */
  async function giveWork() {
    await fleet.submit("village", 50);
    const report = await fleet.startRun(smallPlan);
    while (await report(13));
  }

  /** Keeps three drivers busy from before the fault until after it. */
  async function underTraffic(fault: () => Promise<unknown>) {
    let isOver = false;
    const before = fleet.ledger.runs.length;
    const drivers = [1, 2, 3].map(async () => {
      for (await fleet.submit("village", 50); !isOver;) {
        const report = await fleet.startRun(smallPlan);
        while (await report(13));
      }
    });
    await until("reports are coming in", () => fleet.ledger.runs[before]?.reports.length);
    await Promise.all([fault().finally(() => (isOver = true)), ...drivers]);
  }

  const attemptsAt = async (planId: string) =>
    (await deployment.sql("SELECT attempts FROM outbox WHERE subject_id = $1", [planId]))[0]?.attempts;

  test("when a worker is killed in mid-plan", async () => {
    const id = await fleet.submit("city", 600, "normal");
    const isSolving = `SELECT FROM "Plan" WHERE id = $1 AND problem IS NOT NULL`;
    await until("it is being solved", async () => (await deployment.sql(isSolving, [id])).length);
    await worker.stop("SIGKILL");
    expect((await fleet.readPlan(id)).status).toBe("planning");
    await startWorker();
    expect(await audit(deployment, fleet.ledger)).toEqual([]);
  });

  test("when the API is killed between commit and enqueue", async () => {
    // This holds every relay at that very point, by keeping it from taking any row.
    await deployment.sql(`
      CREATE FUNCTION skip() RETURNS trigger AS 'BEGIN RETURN NULL; END' LANGUAGE plpgsql;
      CREATE TRIGGER hold BEFORE UPDATE OF offer_at ON outbox FOR EACH ROW EXECUTE FUNCTION skip()`);
    await giveWork();
    await api.stop("SIGKILL");
    const neverOffered = await deployment.sql("SELECT kind FROM outbox WHERE offer_at = run_at");
    expect(neverOffered).toEqual(expect.arrayContaining([{ kind: "shortPlan" }, { kind: "outcome" }]));
    await deployment.sql("DROP FUNCTION skip CASCADE");
    expect(await audit(deployment, fleet.ledger)).toEqual([]);
    await startApi();
  });

  test("when the whole service is killed with its embedded Postgres", async () => {
    await underTraffic(async () => {
      await deployment.killEverything();
      await Promise.all([startApi(), startWorker()]);
    });
    expect(await audit(deployment, fleet.ledger)).toEqual([]);
  });

  test("when Postgres restarts, which the processes outlive", async () => {
    await underTraffic(() => deployment.restartPostgres("cleanly"));
    await giveWork();
    expect(await audit(deployment, fleet.ledger)).toEqual([]);
    expect([api.hasEnded(), worker.hasEnded()]).toEqual([false, false]);
  });

  test.each(backend === "redis" ? ["stopped", "flushed"] : [])("when Redis is %s with jobs waiting", async (fault) => {
    const redis = deployment.redis!;
    process.kill(worker.pid, "SIGSTOP");
    const client = new Redis(redis.url);
    try {
      await giveWork();
      await until("a plan waits in Redis", async () => (await client.keys("*:shortPlan:prioritized")).length);
      client.disconnect();
      await (fault === "stopped" ? redis.stop() : redis.flush());
    } finally {
      process.kill(worker.pid, "SIGCONT");
    }
    await giveWork();
    if (fault === "stopped") await redis.start();
    expect(await audit(deployment, fleet.ledger)).toEqual([]);
  });

  test("and a plan whose worker dies every time fails after five attempts, and blocks nothing", async () => {
    // The earlier plans' certificates could be under way at each of the five deaths, and would rightly fail too.
    await deployment.sql("DELETE FROM outbox WHERE kind = 'certify'");
    const doomed = await fleet.submit("city", 2000, "thorough");
    for (let attempt = 1; attempt <= 5; attempt++) {
      await until(`attempt ${attempt} has begun`, async () => (await attemptsAt(doomed)) === attempt);
      await worker.stop("SIGKILL");
      if (attempt === 3) await giveWork();
      await startWorker();
    }
    expect(await fleet.ended(doomed)).toMatchObject({
      status: "failed",
      error: expect.stringContaining("worker died"),
    });
    expect(await audit(deployment, fleet.ledger, [doomed])).toEqual([]);
    expect(await attemptsAt(doomed)).toBe(5);
  });

  test("and the audit would notice if it were", async () => {
    const [{ id }] = fleet.ledger.runs;
    await deployment.sql(`UPDATE "Observation" SET value = 0 WHERE source LIKE $1`, [`run:${id}%`]);
    expect(await audit(deployment, fleet.ledger)).toContainEqual(expect.stringContaining(`observations of run ${id}`));
  });
});
