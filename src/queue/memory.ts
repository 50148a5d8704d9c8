import { totalmem } from "node:os";
import { getHeapStatistics } from "node:v8";

/** The share of a limit from which a process may be ended at any moment. */
const NEARLY_ALL = 0.75;

/** The machine's memory, or the container's where that is less. */
export function memoryBytes(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

export function isNearlyOutOfMemory(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return Math.max(used / limit, process.memoryUsage.rss() / memoryBytes()) > NEARLY_ALL;
}
