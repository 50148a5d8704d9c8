import { setTimeout as sleep } from "node:timers/promises";

const LOOK_MS = 10;
const MOST_LOOKS = 10;
/** The share of its time that the event loop works, above which requests begin to queue. */
const BUSY = 0.7;

/** Waits, for a tenth of a second at most, while this process is busy. Drivers wait for answers, and a job does not. */
export async function giveWay(): Promise<void> {
  for (let looks = 0; looks < MOST_LOOKS; looks++) {
    const before = performance.eventLoopUtilization();
    await sleep(LOOK_MS);
    if (performance.eventLoopUtilization(before).utilization < BUSY) return;
  }
}
