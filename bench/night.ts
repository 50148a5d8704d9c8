/** How much sooner two workers, with a core each, clear a night's plans than one. It needs Linux's `taskset`. */
import { Command, Option } from "commander";
import { z } from "zod";
import { numberFlag } from "../src/cli/number-flag.js";
import { clientOf } from "../test/support/client.js";
import type { Deployment } from "../test/support/deployment.js";
import { BACKENDS } from "../test/support/test-redis.js";
import { MEAN_DEMAND, openTown } from "../test/support/town.js";
import { until } from "../test/support/until.js";
import { withDeployment } from "./with-deployment.js";

const { plans, sites, effort, backend } = new Command("npm run bench:night --")
  .option("--plans <n>", "each for a depot of its own", numberFlag(z.int().min(2).max(1000)), 100)
  .option("--sites <n>", "of each depot", numberFlag(z.int().min(20).max(10_000)), 200)
  .addOption(new Option("--effort <effort>").choices(["quick", "normal", "thorough"]).default("normal"))
  .addOption(new Option("--backend <name>").choices(BACKENDS).default("postgres"))
  .parse()
  .opts();

const GOAL = { kind: "collect", quota: Math.round(sites / 8) * MEAN_DEMAND };
/** Each look starts a Postgres process, on a core that two workers need and one does not. */
const LOOK_MS = 5_000;

/** The seconds from the first plan's start to the last one's end. */
async function clearNight({ origin, adminKey, start, sql }: Deployment, cores: number[]): Promise<number> {
  await start(["serve", "--no-workers"]);
  const admin = clientOf(origin, adminKey);
  const depotIds = Array.from({ length: plans }, (_, depot) => `town-${depot}`);
  for (const [seed, depotId] of depotIds.entries()) await openTown(admin, depotId, sites, seed);
  const workers = await Promise.all(cores.map((core) => start(["worker"], ["taskset", "--cpu-list", String(core)])));
  const count = async (rows: string): Promise<number> => (await sql(`SELECT count(*)::int FROM ${rows}`))[0].count;
  await until("the imports are learned", async () => (await count("outbox WHERE kind = 'learn'")) === 0, LOOK_MS);

  // Held, so that the whole night is waiting when they begin.
  for (const { pid } of workers) process.kill(pid, "SIGSTOP");
  for (const depotId of depotIds) {
    const { id } = await admin.post("/v1/schedules", { request: { depotId, goal: GOAL, effort }, time: "22:00" });
    await admin.post(`/v1/schedules/${id}/run`);
  }
  for (const { pid } of workers) process.kill(pid, "SIGCONT");

  for (let ended = 0; ended < plans;) {
    const look = () => count(`"Plan" WHERE "finishedAt" IS NOT NULL`).then((now) => (now > ended ? now : 0));
    ended = await until("another plan has ended", look, LOOK_MS);
  }
  const [{ ready, seconds }] = await sql(`
    SELECT count(*)::int AS ready, extract(epoch FROM max("finishedAt") - min("startedAt"))::float8 AS seconds
    FROM "Plan" WHERE status = 'ready'`);
  if (ready !== plans) throw new Error(`${ready} plans are ready, of ${plans}`);
  return seconds;
}

const timeWith = (cores: number[]) =>
  withDeployment(backend, { QUOTAROUTE_RECOVERY_SECONDS: undefined }, (deployment) => clearNight(deployment, cores));

console.log(`${plans} scheduled plans of ${sites} sites, effort ${effort}; BullMQ on ${backend}`);
const one = await timeWith([0]);
console.log(`one worker on one core:  ${one.toFixed(1)} s`);
const two = await timeWith([0, 1]);
console.log(`two workers, a core each: ${two.toFixed(1)} s, ${(one / two).toFixed(2)} times as fast`);
