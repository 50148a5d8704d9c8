/** How long people wait while long plans fill every core, and a large depot is learned again and again. */
import { seededRandom } from "../src/model/random.js";
import { addDays } from "../src/operations/local-time.js";
import { CORES } from "../src/operations/threads/lanes.js";
import { clientOf, type Client } from "../test/support/client.js";
import type { Deployment } from "../test/support/deployment.js";
import { MEAN_DEMAND, openTown } from "../test/support/town.js";
import { until } from "../test/support/until.js";
import { withDeployment } from "./with-deployment.js";

const LARGE = { sites: 2_000, days: 100 };
const SMALL_SITES = 20;
const ROUNDS = 5;
const TARGET_SECONDS = 5;
const LOOK_MS = 100;

const today = new Date().toISOString().slice(0, 10);
const goalOf = (sites: number) => ({ kind: "collect", quota: Math.round(sites / 4) * MEAN_DEMAND });

function history(): string {
  const random = seededRandom(1);
  const dates = Array.from({ length: LARGE.days }, (_, day) => addDays(today, -1 - day));
  const visit = (site: number, date: string) => `s${site},${date},${Math.round(2 * MEAN_DEMAND * random())}`;
  const rows = Array.from({ length: LARGE.sites }, (_, site) => dates.map((date) => visit(site, date)).join("\n"));
  return ["id,date,amount", ...rows].join("\n");
}

/** Makes what was learned of a depot stale. */
function observe(admin: Client, depotId: string): Promise<unknown> {
  const observations = [{ siteId: "s0", date: addDays(today, -1), value: MEAN_DEMAND }];
  return admin.post(`/v1/depots/${depotId}/observations`, { observations });
}

async function measure({ origin, adminKey, start }: Deployment): Promise<Record<string, number[]>> {
  await start(["serve"]);
  const admin = clientOf(origin, adminKey);
  const statusOf = async (id: string) => (await admin.get(`/v1/plans/${id}`)).status;
  const ready = async (path: string, body: object) => {
    const { id } = await admin.post(path, body);
    await until("a plan is ready", async () => (await statusOf(id)) === "ready", LOOK_MS);
    return id;
  };
  await openTown(admin, "small", SMALL_SITES);
  await openTown(admin, "large", LARGE.sites);
  await admin.post("/v1/depots/large/imports/history", history());
  await admin.get("/v1/depots/large/sites");
  const small = { depotId: "small", goal: goalOf(SMALL_SITES) };
  const run = await admin.post(`/v1/plans/${await ready("/v1/plans", small)}/runs`);

  const long: string[] = [];
  const longRequest = { depotId: "large", goal: goalOf(LARGE.sites), timeLimitSeconds: 600 };
  while (long.length < CORES) long.push((await admin.post("/v1/plans", longRequest)).id);
  for (const id of long) await until("it searches", async () => (await admin.get(`/v1/plans/${id}`)).progress > 0, 500);
  let isOver = false;
  const learning = (async () => {
    while (!isOver) await observe(admin, "large").then(() => admin.get("/v1/depots/large/sites?limit=1"));
  })();

  const waits = {
    "the small depot's list": () => admin.get("/v1/depots/small/sites"),
    "its replan": () => ready(`/v1/runs/${run.id}/replan`, {}),
    "a new plan for it": () => ready("/v1/plans", small),
    "the large depot's list, as last learned": () => admin.get("/v1/depots/large/sites?limit=10000&fresh=false"),
  };
  const seconds: Record<string, number[]> = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, wait] of Object.entries(waits)) {
      await observe(admin, "small");
      const startedAt = performance.now();
      await wait();
      (seconds[name] ??= []).push((performance.now() - startedAt) / 1000);
    }
  }
  isOver = true;
  await learning;
  for (const id of long) if ((await statusOf(id)) !== "planning") throw new Error("A long plan ended too soon");
  return seconds;
}

console.log(`${CORES} long plans and the learning of ${LARGE.sites} sites with ${LARGE.days} days are under way`);
const measured = await withDeployment("postgres", { QUOTAROUTE_RECOVERY_SECONDS: undefined }, measure);
for (const [name, seconds] of Object.entries(measured)) {
  const [median, worst] = [seconds.toSorted((a, b) => a - b)[ROUNDS >> 1], Math.max(...seconds)];
  console.log(`${name}: median ${median.toFixed(2)} s, worst ${worst.toFixed(2)} s`);
  if (worst > TARGET_SECONDS) process.exitCode = 1;
}
