/** Drivers plan and drive while processes, Postgres and Redis are killed at random. Exits 1 if anything was lost. */
import { setTimeout as sleep } from "node:timers/promises";
import { Command, Option } from "commander";
import { z } from "zod";
import { numberFlag } from "../src/cli/number-flag.js";
import { seededRandom } from "../src/model/random.js";
import { audit } from "../test/support/audit.js";
import { clientOf } from "../test/support/client.js";
import type { Deployment } from "../test/support/deployment.js";
import { createFleet } from "../test/support/fleet.js";
import { BACKENDS } from "../test/support/test-redis.js";
import { MEAN_DEMAND, openTown } from "../test/support/town.js";
import { withDeployment } from "./with-deployment.js";

const { seed, seconds, drivers, backend } = new Command("npm run soak --")
  .option("--seed <n>", "fixes the faults and the drivers' values", numberFlag(z.int()), 1)
  .option("--seconds <n>", "for each backend, or until every fault has come", numberFlag(z.int().min(1).max(3600)), 60)
  .option("--drivers <n>", "at once", numberFlag(z.int().min(1).max(500)), 50)
  .addOption(new Option("--backend <name>", "default: each that is here").choices(BACKENDS))
  .parse()
  .opts();

const DEPOTS = 5;
const SITES = 30;
const QUOTA = 10 * MEAN_DEMAND;
const MEAN_REPORT_GAP_MS = 1_000;
const MEAN_FAULT_GAP_MS = 4_000;
/** The chance that a driver asks for a new plan before a run. */
const NEW_PLAN_CHANCE = 0.3;

const ROLES = { api: ["serve", "--no-workers"], first: ["worker"], second: ["worker"] };
type Role = keyof typeof ROLES;

/** Starts the processes, and gives the faults that can befall them. Each ends with what it killed running again. */
async function startWithFaults(deployment: Deployment) {
  const processes = new Map<Role, Awaited<ReturnType<Deployment["start"]>>>();
  const start = async (role: Role) => processes.set(role, await deployment.start(ROLES[role]));
  const startAll = () => Promise.all((Object.keys(ROLES) as Role[]).map(start));
  const restart = (role: Role, signal: NodeJS.Signals) => async () => {
    await processes.get(role)?.stop(signal);
    await start(role);
  };
  await startAll();
  const { redis } = deployment;
  return Object.entries<() => Promise<unknown>>({
    "kill -9 of a worker": restart("first", "SIGKILL"),
    "orderly stop of a worker": restart("second", "SIGTERM"),
    "kill -9 of the API": restart("api", "SIGKILL"),
    "kill -9 of the whole service": () => deployment.killEverything().then(startAll),
    "restart of Postgres": () => deployment.restartPostgres("cleanly"),
    "kill -9 of Postgres": () => deployment.restartPostgres("by kill -9"),
    ...(redis && {
      "Redis flushed": redis.flush,
      "Redis stopped for 2 s": () =>
        redis
          .stop()
          .then(() => sleep(2_000))
          .then(redis.start),
    }),
  });
}

async function soak(deployment: Deployment): Promise<string[]> {
  const faults = await startWithFaults(deployment);
  const admin = clientOf(deployment.origin, deployment.adminKey);
  for (let depot = 0; depot < DEPOTS; depot++) await openTown(admin, `town-${depot}`, SITES, seed + depot);
  const fleet = await createFleet(deployment);
  const newPlan = async (depot: number) => fleet.ended(await fleet.submit(`town-${depot}`, QUOTA));
  const firstPlans = await Promise.all(Array.from({ length: DEPOTS }, (_, depot) => newPlan(depot)));
  const deadline = Date.now() + seconds * 1000;
  let caused = 0;
  const isOn = () => Date.now() < deadline || caused < faults.length;

  async function drive(driver: number) {
    const random = seededRandom(seed, driver + 1);
    let plan = firstPlans[driver % DEPOTS];
    while (isOn()) {
      const report = await fleet.startRun(plan);
      do await sleep(2 * random() * MEAN_REPORT_GAP_MS);
      while ((await report(Math.round(2 * random() * MEAN_DEMAND))) && isOn());
      if (isOn() && random() < NEW_PLAN_CHANCE) plan = await newPlan(driver % DEPOTS);
    }
  }

  async function causeFaults() {
    const random = seededRandom(seed);
    // Drawn without putting back, so that every fault comes once before any comes twice.
    for (let left = [...faults]; isOn(); left = left.length > 0 ? left : [...faults]) {
      await sleep(2 * random() * MEAN_FAULT_GAP_MS);
      const [[name, cause]] = left.splice(Math.floor(random() * left.length), 1);
      console.log(`  ${name}`);
      await cause();
      caused++;
    }
  }

  await Promise.all([causeFaults(), ...Array.from({ length: drivers }, (_, driver) => drive(driver))]);
  const wrongs = await audit(deployment, fleet.ledger);
  fleet.close();
  const { plans, runs, events, resent } = fleet.ledger;
  const reports = runs.flatMap((run) => run.reports).length;
  console.log(
    `  ${plans.size} plans, ${runs.length} runs, ${reports} reports, ${events.size} webhooks, ${resent} resends`,
  );
  const alive = deployment.running().length;
  return alive === Object.keys(ROLES).length ? wrongs : [...wrongs, `only ${alive} processes are still running`];
}

for (const name of backend ? [backend] : BACKENDS) {
  console.log(`BullMQ on ${name}, ${drivers} drivers, ${seconds} s, seed ${seed}`);
  const wrongs = await withDeployment(name, {}, soak);
  console.log(wrongs.length === 0 ? "  Nothing was lost or done twice." : wrongs.join("\n"));
  if (wrongs.length > 0) process.exitCode = 1;
}
