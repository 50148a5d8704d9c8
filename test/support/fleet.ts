import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { Deployment } from "./deployment.js";
import { clientOf } from "./client.js";
import { until } from "./until.js";

const RESEND_MS = 200;

/** All that the service has acknowledged, and all that it has sent. */
export interface Ledger {
  /** By id: the tours as they were first read, once they have been. */
  plans: Map<string, unknown>;
  runs: { id: string; quota: number; reports: { id: string; siteId: string; value: number }[]; finish?: string }[];
  /** By `webhook-id`. */
  events: Map<string, any>;
  resent: number;
}

export type Fleet = Awaited<ReturnType<typeof createFleet>>;

/** Dispatchers and drivers who, as real clients must, send a request again until it gets an answer. */
export async function createFleet({ origin, adminKey }: Deployment) {
  const ledger: Ledger = { plans: new Map(), runs: [], events: new Map(), resent: 0 };

  async function send(secret: string, method: string, path: string, body?: object, headers?: object) {
    const answer = await until(
      `${method} ${path} is answered`,
      async () => {
        const tried = await clientOf(origin, secret)
          .send(method, path, body, headers)
          .catch(() => undefined);
        if (tried && tried.status !== 503) return tried;
        ledger.resent++;
      },
      RESEND_MS,
    );
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${answer.status} ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  const receiver = createServer((request, response) => {
    json(request).then(
      (event) => (ledger.events.set(String(request.headers["webhook-id"]), event), response.end()),
      () => response.destroy(),
    );
  });
  await once(receiver.listen(0, "127.0.0.1"), "listening");
  await send(adminKey, "POST", "/v1/webhooks", { url: `http://127.0.0.1:${(receiver.address() as AddressInfo).port}` });

  const readPlan = (id: string) => send(adminKey, "GET", `/v1/plans/${id}`);

  return {
    ledger,
    readPlan,

    async submit(depotId: string, quota: number, effort = "quick"): Promise<string> {
      const request = { depotId, goal: { kind: "collect", quota }, effort };
      const { id } = await send(adminKey, "POST", "/v1/plans", request, { "idempotency-key": randomUUID() });
      ledger.plans.set(id, undefined);
      return id;
    },

    async ended(planId: string) {
      const look = () => readPlan(planId).then((plan) => plan.finishedAt && plan);
      const plan = await until(`plan ${planId} has ended`, look, RESEND_MS);
      ledger.plans.set(planId, ledger.plans.get(planId) ?? plan.tours);
      return plan;
    },

    /** Starts a run. Each call of the result does what the last step said, and tells whether the day goes on. */
    async startRun(plan: any) {
      const started = await send(adminKey, "POST", `/v1/plans/${plan.id}/runs`);
      const run: Ledger["runs"][number] = { id: started.id, quota: plan.goal.quota, reports: [] };
      ledger.runs.push(run);
      let { step } = started;
      return async (value: number): Promise<boolean> => {
        const reports =
          step.action === "visit" ? [{ id: randomUUID(), siteId: step.siteId, kind: "visited", value }] : [];
        ({ step } = await send(started.token, "POST", `/v1/runs/${run.id}/reports`, { reports }));
        run.reports.push(...reports);
        run.finish = step.reason;
        return step.action !== "finish";
      };
    },

    close() {
      receiver.close().closeAllConnections();
    },
  };
}
