import { Router } from "express";
import pTimeout from "p-timeout";
import type { Context } from "../../operations/context.js";
import type { Queues } from "../../queue/queues.js";
import { ping } from "../../store/database.js";
import type { Metrics } from "./metrics.js";

export const PROBE_PATHS = ["/healthz", "/readyz", "/metrics"];

/** A part that takes longer than this to answer is down, as far as a driver is concerned. */
const CHECK_MS = 2_000;

/** One running process of the service. */
export interface Operating {
  context: Context;
  queues: Queues;
  metrics: Metrics;
  stopping: AbortSignal;
}

/** What machines ask of a process. None of it needs a key, or holds any user's data. */
export function probes({ context, queues, metrics, stopping }: Operating): Router {
  const router = Router();
  router.use(PROBE_PATHS, (_request, response, next) => {
    response.set("Cache-Control", "no-store");
    next();
  });

  router.get("/healthz", (_request, response) => response.json({ status: "alive" }));

  router.get("/readyz", async (request, response) => {
    const [database, queue] = await Promise.all([check(ping(context.db)), check(queues.backend.ping())]);
    // Without the queue, reports are still answered and jobs wait in the outbox. A load balancer should ask this way.
    const isQueueFine = queue === "up" || request.query.exclude === "queue";
    const status = stopping.aborted ? "stopping" : database === "up" && isQueueFine ? "ready" : "unready";
    response.status(status === "ready" ? 200 : 503).json({ status, checks: { database, queue } });
  });

  router.get("/metrics", async (_request, response) => {
    response.type(metrics.contentType).send(await metrics.render());
  });
  return router;
}

function check(answer: Promise<unknown>): Promise<"up" | "down"> {
  return pTimeout(answer, { milliseconds: CHECK_MS }).then(
    () => "up",
    () => "down",
  );
}
