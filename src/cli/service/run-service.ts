import { once } from "node:events";
import type { Express } from "express";
import pTimeout from "p-timeout";
import type { Logger } from "pino";
import { createHandlers } from "../../../workers/handlers.js";
import { startTimers } from "../../../workers/timers.js";
import { createMetrics } from "../../api/operating/metrics.js";
import type { Operating } from "../../api/operating/probes.js";
import { createContext, type Context } from "../../operations/context.js";
import { openQueues } from "../../queue/queues.js";
import { startRelay } from "../../queue/relay.js";
import { startWorkers } from "../../queue/workers.js";
import { Geocoder } from "../../travel/addresses/geocoder.js";
import { withDatabase } from "../database.js";
import type { Settings } from "../settings.js";
import { listen } from "./listen.js";
import { createLog } from "./log.js";
import { stopSignal } from "./stop-signal.js";

/** What closing may take beyond the grace, when Postgres or Redis does not answer. */
const CLOSE_MS = 2_000;
const LAST_RESORT_MS = 30_000;

export interface Role {
  workers: boolean;
  http?: {
    port: number;
    /** Called once the port is ours, so that nothing is set up for a service that cannot start. */
    open(operating: Operating, origin: string): Express | Promise<Express>;
  };
}

/** Runs one process of the service until it is told to stop. */
export async function runService(settings: Settings, role: Role): Promise<void> {
  const stopping = stopSignal(settings.QUOTAROUTE_SHUTDOWN_SECONDS * 1000 + LAST_RESORT_MS);
  const log = createLog(settings);
  try {
    await withDatabase(
      settings,
      async (databaseUrl) => {
        if (!stopping.aborted) await runUntilStopped(settings, role, contextOf(settings, databaseUrl, log), stopping);
      },
      log,
    );
    log.info("Stopped");
  } finally {
    // A worker that was given up on still holds connections, which would keep the process alive.
    setTimeout(() => process.exit(), CLOSE_MS / 4).unref();
  }
}

async function runUntilStopped(settings: Settings, role: Role, context: Context, stopping: AbortSignal): Promise<void> {
  const { databaseUrl, log } = context;
  const graceMs = settings.QUOTAROUTE_SHUTDOWN_SECONDS * 1000;
  const recoverySeconds = settings.QUOTAROUTE_RECOVERY_SECONDS;
  const queues = await openQueues({ databaseUrl, redisUrl: settings.REDIS_URL, recoverySeconds, log });
  const metrics = createMetrics(context);
  const stops: (() => Promise<unknown>)[] = [];
  try {
    let origin: string | undefined;
    if (role.http) {
      const listener = await listen(settings.HOST, role.http.port);
      stops.push(() => listener.close(graceMs));
      origin = listener.origin;
      listener.answerWith(await role.http.open({ context, queues, metrics, stopping }, origin));
    }
    const relay = startRelay(queues);
    stops.push(() => unlessStuck(relay.stop()));
    if (role.workers) {
      const workers = startWorkers(queues, createHandlers(context), metrics.countAttempt);
      const timers = startTimers(context, queues, settings.QUOTAROUTE_RETENTION_DAYS);
      stops.push(
        () => workers.stop(graceMs),
        () => unlessStuck(timers.stop()),
      );
    }
    log.info({ origin, workers: role.workers, queue: settings.REDIS_URL ? "redis" : "postgres" }, "Started");
    if (!stopping.aborted) await once(stopping, "abort");
    log.info("Stopping");
  } finally {
    await Promise.allSettled(stops.map((stop) => stop()));
    await unlessStuck(Promise.allSettled([queues.close(), context.close()]));
  }
}

function unlessStuck(closing: Promise<unknown>): Promise<unknown> {
  return pTimeout(closing, { milliseconds: CLOSE_MS, message: false });
}

function contextOf(settings: Settings, databaseUrl: string, log: Logger): Context {
  const { GEOCODER_URL: url, GEOCODER_RATE: requestsPerMinute, GEOCODER_CREDIT: credit } = settings;
  return createContext({
    databaseUrl,
    log,
    engines: { osrm: settings.OSRM_URL, valhalla: settings.VALHALLA_URL },
    geocoder: url === undefined ? undefined : new Geocoder({ url, requestsPerMinute, credit }),
    webhookAllow: settings.QUOTAROUTE_WEBHOOK_ALLOW,
    publicUrl: settings.QUOTAROUTE_PUBLIC_URL,
    runTokenHours: settings.QUOTAROUTE_RUN_TOKEN_HOURS,
  });
}
