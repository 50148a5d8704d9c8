import pLimit, { type LimitFunction } from "p-limit";
import type { Logger } from "pino";
import { closeDatabase, openDatabase, type Database } from "../store/database.js";
import type { DistributionSet } from "../store/learning/distribution-set.js";
import type { Geocoder } from "../travel/addresses/geocoder.js";
import type { EngineUrls } from "../travel/open-engine.js";
import { createPlanCache, type PlanCache } from "./runs/plan-cache.js";
import { CORES } from "./threads/lanes.js";
import { Threads } from "./threads/threads.js";

const DRIVERS_CONNECTIONS = 4;

export interface ContextOptions {
  databaseUrl: string;
  log: Logger;
  /** The road engines' addresses. */
  engines?: EngineUrls;
  /** Left out: sites without a position wait for a person. */
  geocoder?: Geocoder;
  /** Where drivers reach the service, with no slash at the end. Left out: the address that each request came to. */
  publicUrl?: string;
  /** How long a crew's token lasts after its run's start. */
  runTokenHours?: number;
  /** The internal addresses and ranges that webhooks may be sent to. */
  webhookAllow?: readonly string[];
  now?: () => Date;
}

/** All that an operation needs from outside. It holds nothing that cannot be read again from Postgres. */
export interface Context extends ContextOptions {
  db: Database;
  /** Connections for drivers alone, so that none of them queues behind an import, a plan or the outcome worker. */
  driversDb: Database;
  threads: Threads;
  planCache: PlanCache;
  learning: {
    /** The sets that this process is learning, so that those who ask at once share the work. */
    underWay: Map<string, Promise<DistributionSet>>;
    /** A history is read only when a thread is free for it, so that a burst takes neither memory nor connections. */
    turns: Record<"short" | "urgent", LimitFunction>;
  };
  now: () => Date;
  close(): Promise<void>;
}

export function createContext(options: ContextOptions): Context {
  const db = openDatabase(options.databaseUrl);
  const driversDb = openDatabase(options.databaseUrl, DRIVERS_CONNECTIONS);
  const threads = new Threads();
  return {
    ...options,
    db,
    driversDb,
    threads,
    planCache: createPlanCache(),
    learning: { underWay: new Map(), turns: { short: pLimit(CORES), urgent: pLimit(CORES) } },
    // eslint-disable-next-line no-restricted-syntax -- This is the clock.
    now: options.now ?? (() => new Date()),
    async close() {
      await threads.close();
      await Promise.all([db, driversDb].map(closeDatabase));
    },
  };
}
