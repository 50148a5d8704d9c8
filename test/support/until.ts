import { setTimeout as sleep } from "node:timers/promises";

/** Only a guard against a hang. */
const PATIENCE_MS = 90_000;

/** The first truthy result of `look`. */
export async function until<T>(what: string, look: () => T | Promise<T>, pauseMs = 25): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(pauseMs)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting until ${what}`);
}
