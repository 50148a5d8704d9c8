import pLimit, { type LimitFunction } from "p-limit";
import type { Logger } from "pino";
import { openDatabase, type Database } from "../store/database.js";
import type { DistributionSet } from "../store/learning/distribution-set.js";
import type { EngineUrls } from "../travel/open-engine.js";
import { openDriversLane, type DriversLane } from "./drivers-lane.js";
import { createPlanCache, type PlanCache } from "./runs/plan-cache.js";
import { createRecentRuns, type RecentRuns } from "./runs/recent-runs.js";
import { CORES } from "./threads/lanes.js";
import { Threads } from "./threads/threads.js";

export interface ContextOptions {
  databaseUrl: string;
  log: Logger;
  /** The road engines' addresses. */
  engines?: EngineUrls;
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
  lane: DriversLane;
  threads: Threads;
  planCache: PlanCache;
  recentRuns: RecentRuns;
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
  const lane = openDriversLane(options.databaseUrl);
  const threads = new Threads();
  return {
    ...options,
    db,
    lane,
    threads,
    planCache: createPlanCache(),
    recentRuns: createRecentRuns(),
    learning: { underWay: new Map(), turns: { short: pLimit(CORES), urgent: pLimit(CORES) } },
    now: options.now ?? (() => new Date()),
    async close() {
      await threads.close();
      await Promise.all([db.$disconnect(), lane.close()]);
    },
  };
}
