/** How long one `quotaroute serve` takes to import a long history, in how much memory, and how it answers meanwhile. */
import { once } from "node:events";
import { request, type IncomingMessage } from "node:http";
import { availableParallelism } from "node:os";
import { Readable } from "node:stream";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { Command } from "commander";
import { z } from "zod";
import { numberFlag } from "../src/cli/number-flag.js";
import { FILE_LIMITS } from "../src/files/limits.js";
import { seededRandom } from "../src/model/random.js";
import { clientOf } from "../test/support/client.js";
import type { Deployment } from "../test/support/deployment.js";
import { withDeployment } from "./with-deployment.js";

const { days } = new Command("npm run bench:import --")
  .option(
    "--days <n>",
    "of 1,000 observations each",
    numberFlag(
      z
        .int()
        .min(1)
        .max(FILE_LIMITS.observations / 1000),
    ),
    1000,
  )
  .parse()
  .opts();

const DEPOT = "/v1/depots/city";
const SITES = Array.from({ length: 1000 }, (_, index) => `bin-${index}`);
const PROBE_EVERY_MS = 50;

/** As a European spreadsheet saves it: semicolons, dotted dates and decimal commas. */
function* history(): Generator<string> {
  const random = seededRandom(1);
  yield "Standort;Datum;Gewicht (kg)\r\n";
  for (let day = 0; day < days; day++) {
    const date = new Date(Date.UTC(2012, 0, 1 + day)).toISOString().slice(0, 10).split("-").reverse().join(".");
    yield SITES.map((site) => `${site};${date};${(100 * random()).toFixed(1).replace(".", ",")}\r\n`).join("");
  }
}

async function measure({ origin, adminKey, start, sql }: Deployment) {
  // The workers would learn from the file as soon as it is in, which is not what is measured.
  await start(["serve", "--no-workers"]);
  const admin = clientOf(origin, adminKey);
  await admin.put(DEPOT, { lat: 48.2, lon: 16.37 });
  await admin.post(
    `${DEPOT}/imports/sites`,
    `id,lat,lon\n${SITES.map((id, index) => `${id},48.2,${16.3 + index / 1e4}\n`).join("")}`,
  );

  async function gauge(name: string): Promise<number> {
    return Number(new RegExp(`^\\w*${name}\\S* (\\S+)`, "m").exec(await admin.get("/metrics"))?.[1]);
  }
  const megabytes = async () => (await gauge("process_resident_memory_bytes")) / 2 ** 20;

  async function upload() {
    const options = { method: "POST", headers: { authorization: `Bearer ${adminKey}` } };
    const sending = Readable.from(history()).pipe(request(`${origin}${DEPOT}/imports/history`, options));
    const [response] = (await once(sending, "response")) as [IncomingMessage];
    const answer = (await json(response)) as { count: number; created: number };
    if (response.statusCode !== 200) throw new Error(`${response.statusCode} ${JSON.stringify(answer)}`);
    return answer;
  }

  async function timed(title: string) {
    const latencies: number[] = [];
    const [cpuBefore, before] = [await gauge("process_cpu_seconds_total"), await megabytes()];
    let peak = before;
    let seconds: number | undefined;
    const began = performance.now();
    const importing = upload().finally(() => (seconds = (performance.now() - began) / 1000));
    async function probe() {
      while (seconds === undefined) {
        const asked = performance.now();
        await admin.get(DEPOT);
        if (latencies.push(performance.now() - asked) % 5 === 0) peak = Math.max(peak, await megabytes());
        await sleep(PROBE_EVERY_MS);
      }
    }
    const [{ count, created }] = await Promise.all([importing, probe()]);
    const cpu = (await gauge("process_cpu_seconds_total")) - cpuBefore;
    latencies.sort((a, b) => a - b);
    const ms = (share: number) => `${latencies[Math.ceil(share * latencies.length) - 1].toFixed(0)} ms`;
    console.log(`${title}: ${count} observations, ${created} new, in ${seconds?.toFixed(1)} s`);
    console.log(
      `  the server, without Postgres: ${cpu.toFixed(1)} s of CPU, ${before.toFixed(0)} MB before, ${peak.toFixed(0)} MB at its peak`,
    );
    console.log(`  ${latencies.length} reads of the depot meanwhile: p50 ${ms(0.5)}, p99 ${ms(0.99)}, max ${ms(1)}`);
  }

  console.log(`${availableParallelism()} cores, shared with Postgres and this script`);
  await timed("First import");
  await timed("The same file again");
  const asked = performance.now();
  await admin.get(`${DEPOT}/sites`);
  console.log(
    `The first read of the sites, which waits for learning: ${((performance.now() - asked) / 1000).toFixed(1)} s`,
  );
  const [{ stored }] = await sql('SELECT count(*)::int AS stored FROM "Observation"');
  if (stored !== days * SITES.length) throw new Error(`${stored} observations are stored`);
}

await withDeployment("postgres", {}, measure);
