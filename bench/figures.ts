/** How long `quotaroute serve` takes to add up a year of 2,000 sites that are each visited every day. */
import { availableParallelism } from "node:os";
import { clientOf, type Client } from "../test/support/client.js";
import type { Deployment } from "../test/support/deployment.js";
import { until } from "../test/support/until.js";
import { withDeployment } from "./with-deployment.js";

const DEPOT = "/v1/depots/city";
const [SITES, DAYS, ROUNDS] = [2_000, 365, 3];
const [FROM, TO] = ["2025-01-01", "2025-12-31"];
const CREWS = ["north", "south", "west"];
const STOPS_PER_CREW = 40;
const AMOUNT = 12.5;

const sites = Array.from({ length: SITES }, (_, index) => ({
  id: `bank-${index}`,
  name: `Bank ${index}`,
  lat: 48.2 + Math.floor(index / 50) / 500,
  lon: 16.3 + (index % 50) / 500,
  address: `${index} High Street`,
  tags: [`ward ${index % 20}`, index % 3 ? "small" : "large"],
  fields: { Contract: `C-${index % 150}`, Asset: `A-${index}` },
  demand: AMOUNT,
}));

/** One real run, on the day before the year, for the year's runs to be copies of. */
async function driveOneDay(admin: Client, { sql }: Deployment) {
  const goal = { kind: "collect", quota: AMOUNT * STOPS_PER_CREW * CREWS.length };
  const { id } = await admin.post("/v1/plans", { depotId: "city", date: "2024-12-31", goal, timeLimitSeconds: 2 });
  await until("the plan is ready", async () => (await admin.get(`/v1/plans/${id}`)).status === "ready");
  const run = await admin.post(`/v1/plans/${id}/runs`, { startedAt: "2024-12-31T08:00:00Z" });
  const reports = sites.slice(0, STOPS_PER_CREW * CREWS.length).map(({ id }, index) => {
    return { id, siteId: id, kind: "visited", value: AMOUNT, crewId: CREWS[Math.floor(index / STOPS_PER_CREW)] };
  });
  await admin.post(`/v1/runs/${run.id}/reports`, { reports });
  await until(
    "the run is settled",
    async () => (await sql('SELECT FROM "Run" WHERE "finishedAt" IS NOT NULL')).length > 0,
  );
}

async function measure(deployment: Deployment) {
  const { origin, adminKey, start, sql } = deployment;
  const admin = clientOf(origin, adminKey);
  const withWorkers = await start(["serve"]);
  await admin.put(DEPOT, { lat: 48.2, lon: 16.37, unit: "kg", crews: CREWS.map((id) => ({ id })) });
  await admin.put(`${DEPOT}/sites`, { sites });
  await driveOneDay(admin, deployment);
  // The workers would learn from the year as soon as it is in, which is not what is measured.
  await withWorkers.stop();
  await start(["serve", "--no-workers"]);

  const eachDay = `generate_series('${FROM}'::date, '${TO}', '1 day') AS day`;
  await sql(`INSERT INTO "Run"
    SELECT (jsonb_populate_record(run, jsonb_build_object('id', gen_random_uuid(), 'date', day::date))).*
    FROM "Run" run, ${eachDay}`);
  await sql(`INSERT INTO "Observation" ("depotId", "siteId", measure, date, source, value)
    SELECT "depotId", id, 'demand', day, 'file:day#1', ${AMOUNT} FROM ${eachDay}, "Site" ORDER BY day`);
  await sql("VACUUM ANALYZE");

  const period = `from=${FROM}&to=${TO}`;
  const { totals } = await admin.get(`${DEPOT}/figures?${period}`);
  if (totals.amount !== SITES * DAYS * AMOUNT || totals.stops !== DAYS * CREWS.length * STOPS_PER_CREW) {
    throw new Error(`The totals are wrong: ${JSON.stringify(totals)}`);
  }
  console.log(`${availableParallelism()} cores. ${totals.visits} visits to ${SITES} sites, and ${totals.runs} runs`);
  const asks = {
    "A year as JSON": `figures?${period}`,
    "A year as CSV": `exports/figures?${period}`,
    "A year as XLSX": `exports/figures?${period}&format=xlsx`,
    "A month as JSON": `figures?to=${TO}`,
  };
  for (const [title, path] of Object.entries(asks)) {
    const seconds: string[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const began = performance.now();
      await admin.get(`${DEPOT}/${path}`);
      seconds.push(((performance.now() - began) / 1000).toFixed(2));
    }
    console.log(`${title}: ${seconds.join(", ")} s`);
  }
}

await withDeployment("postgres", {}, measure);
