import { LRUCache } from "lru-cache";
import type { Run } from "./load-run.js";
import { GATHER_MILLISECONDS } from "./touch-run.js";

/**
 * Runs as this process last left them, which spares a read where reports come in a stream. An entry may be out of date,
 * so it is only ever used in a write that checks the run's revisions. It lapses when the outcome worker moves those on.
 */
export type RecentRuns = LRUCache<string, Run>;

export function createRecentRuns(): RecentRuns {
  return new LRUCache({ max: 1_000, ttl: GATHER_MILLISECONDS.lone, ttlAutopurge: true });
}
