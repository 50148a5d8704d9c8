import { setTimeout as sleep } from "node:timers/promises";

const LOOK_MS = 20;
const MOST_LOOKS = 5;
/** The share of its time that the event loop works, above which requests begin to queue. */
const BUSY = 0.6;

let turn = Promise.resolve();

/**
 * Waits while this process is busy: drivers wait for answers, and a job does not. Jobs go one by one, so that a quiet
 * moment lets no crowd of them through, and at least ten go each second.
 */
export function giveWay(): Promise<void> {
  return (turn = turn.then(untilQuiet));
}

async function untilQuiet(): Promise<void> {
  for (let looks = 0; looks < MOST_LOOKS; looks++) {
    const before = performance.eventLoopUtilization();
    await sleep(LOOK_MS);
    if (performance.eventLoopUtilization(before).utilization < BUSY) return;
  }
}
