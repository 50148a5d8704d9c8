/** How quickly one `quotaroute serve` answers drivers while its workers compute a large plan. */
import { randomUUID } from "node:crypto";
import { Agent, request, type IncomingMessage } from "node:http";
import { availableParallelism } from "node:os";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { Command, Option } from "commander";
import { z } from "zod";
import { numberFlag } from "../src/cli/number-flag.js";
import { seededRandom } from "../src/model/random.js";
import { clientOf } from "../test/support/client.js";
import type { Deployment } from "../test/support/deployment.js";
import { BACKENDS } from "../test/support/test-redis.js";
import { MEAN_DEMAND, openTown } from "../test/support/town.js";
import { until } from "../test/support/until.js";
import { withDeployment } from "./with-deployment.js";

const { rate, seconds, drivers, sites, backend } = new Command("npm run bench:reports --")
  .option("--rate <n>", "reports a second", numberFlag(z.int().min(1).max(5000)), 200)
  .option("--seconds <n>", "measured, after the warm-up", numberFlag(z.int().min(1).max(600)), 30)
  .option("--drivers <n>", "each on a run of their own", numberFlag(z.int().min(1).max(1000)), 100)
  .option("--sites <n>", "of the depot", numberFlag(z.int().min(100).max(10_000)), 1000)
  .addOption(new Option("--backend <name>").choices(BACKENDS).default("postgres"))
  .parse()
  .opts();

const WARM_UP_SECONDS = 5;
/** About 50 stops. */
const DAY = { depotId: "city", goal: { kind: "collect", quota: 50 * MEAN_DEMAND } };

/** As much as is read here of a new run. The answer to a report has just the step. */
interface Answer {
  id: string;
  token: string;
  step: { action: string; siteId?: string };
}

const agent = new Agent({ keepAlive: true });

/** Not by `fetch`, which costs so much that it would take the cores from what is measured. */
async function post(url: string, secret: string, body: object): Promise<Answer> {
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const options = { method: "POST", agent, headers: { authorization: `Bearer ${secret}` } };
    request(url, options, resolve).on("error", reject).end(JSON.stringify(body));
  });
  const answer = await json(response);
  if (Number(response.statusCode) >= 300) throw new Error(`${url}: ${response.statusCode} ${JSON.stringify(answer)}`);
  return answer as Answer;
}

async function measure({ origin, adminKey, start }: Deployment) {
  await start(["serve"]);
  const admin = clientOf(origin, adminKey);
  await openTown(admin, DAY.depotId, sites);

  async function makePlan(options: object) {
    const { id } = await admin.post("/v1/plans", { ...DAY, ...options });
    // The stream of events ends with the plan.
    await admin.get(`/v1/plans/${id}/events`);
    const plan = await until("it has ended", () =>
      admin.get(`/v1/plans/${id}`).then((read) => read.finishedAt && read),
    );
    if (plan.status !== "ready") throw new Error(`The plan is ${plan.status}: ${plan.error}`);
    return plan;
  }

  const plan = await makePlan({ effort: "quick" });
  const startRun = () => post(`${origin}/v1/plans/${plan.id}/runs`, adminKey, {});
  const firstRuns = [];
  while (firstRuns.length < drivers) firstRuns.push(await startRun());

  const from = performance.now() + WARM_UP_SECONDS * 1000;
  const to = from + seconds * 1000;
  const latencies: number[] = [];
  let plans = 0;

  async function keepPlanning() {
    while (performance.now() < to) await makePlan({ seed: ++plans });
  }

  async function drive(run: Answer, driver: number) {
    const random = seededRandom(driver);
    let { step } = run;
    const first = from - WARM_UP_SECONDS * 1000 + (1000 * driver) / rate;
    for (let due = first; due < to; due += (1000 * drivers) / rate) {
      await sleep(Math.max(0, due - performance.now()));
      const report = { id: randomUUID(), siteId: step.siteId, kind: "visited", value: 2 * random() * MEAN_DEMAND };
      ({ step } = await post(`${origin}/v1/runs/${run.id}/reports`, run.token, { reports: [report] }));
      // From when it was due, so that a slow answer cannot hide the reports that it delayed.
      if (due >= from) latencies.push(performance.now() - due);
      if (step.action !== "visit") ({ step } = run = await startRun());
    }
  }

  await Promise.all([keepPlanning(), ...firstRuns.map(drive)]);
  latencies.sort((a, b) => a - b);
  const ms = (share: number) => `${latencies[Math.ceil(share * latencies.length) - 1].toFixed(1)} ms`;
  console.log(`${availableParallelism()} cores, shared with Postgres and this script; BullMQ on ${backend}`);
  console.log(`${latencies.length} reports at ${rate} a second, beside ${plans} plans of ${sites} sites in a row`);
  console.log(`p50 ${ms(0.5)}, p90 ${ms(0.9)}, p99 ${ms(0.99)}, max ${ms(1)}`);
}

await withDeployment(backend, { QUOTAROUTE_RECOVERY_SECONDS: undefined }, measure);
agent.destroy();
