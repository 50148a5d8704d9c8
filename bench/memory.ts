/** The service's peak memory for a depot that is given all the samples that it will take. It needs Linux's /proc. */
import { readFileSync } from "node:fs";
import { PROBLEM_LIMITS } from "../src/model/limits.js";
import { seededRandom } from "../src/model/random.js";
import { clientOf } from "../test/support/client.js";
import { until } from "../test/support/until.js";
import { withDeployment } from "./with-deployment.js";

await withDeployment("postgres", { QUOTAROUTE_RECOVERY_SECONDS: undefined }, async ({ origin, adminKey, start }) => {
  const { pid } = await start(["serve"]);
  const admin = clientOf(origin, adminKey);
  const random = seededRandom(1);
  const peak = () =>
    `${Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024)} MB`;
  await admin.put("/v1/depots/town", { lat: 45, lon: 5 });

  let sites = 0;
  for (; ; sites++) {
    const samples = Array.from(
      { length: PROBLEM_LIMITS.outcomesPerDistribution },
      () => Math.round(1e6 * random()) / 1e4,
    );
    const site = { lat: 45 + random() / 10, lon: 5 + random() / 10, demand: { samples } };
    if ((await admin.send("PUT", `/v1/depots/town/sites/${sites}`, site)).status !== 200) break;
  }
  console.log(`${sites} sites of ${PROBLEM_LIMITS.outcomesPerDistribution} samples were taken: ${peak()}`);

  const { id } = await admin.post("/v1/plans", { depotId: "town", goal: { kind: "collect", quota: 500 } });
  await until("the plan is ready", async () => (await admin.get(`/v1/plans/${id}`)).status === "ready", 500);
  console.log(`learned and planned: ${peak()}`);
});
