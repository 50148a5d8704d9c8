import type { Random } from "../model/random.js";

const MINUTE = 60;
const HOUR = 3600;

/** Ten attempts in a little over three days, so that a receiver that is down for a weekend misses nothing. */
const PAUSES_SECONDS = [5, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 6 * HOUR, 16 * HOUR, 24 * HOUR, 24 * HOUR];
const LONGEST_PAUSE_SECONDS = 24 * HOUR;

/** Each pause grows by up to this share, so that a night's deliveries do not all come back at once. */
const JITTER = 0.1;

interface Failure {
  /** How many attempts in a row have failed, this one included. */
  failures: number;
  at: Date;
  /** The receiver's Retry-After header: seconds, or a date. It can lengthen a pause, up to a day. */
  retryAfter?: string;
}

/** When to try again, or undefined if it is time to give up. */
export function nextAttemptAfter({ failures, at, retryAfter = "" }: Failure, random: Random): Date | undefined {
  if (failures > PAUSES_SECONDS.length) return undefined;
  const asked = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - at.getTime()) / 1000 || 0;
  const pause = Math.max(PAUSES_SECONDS[failures - 1], Math.min(asked, LONGEST_PAUSE_SECONDS));
  return new Date(at.getTime() + pause * (1 + JITTER * random()) * 1000);
}
