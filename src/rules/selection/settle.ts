import { legAfterQuota } from "../after-quota.js";
import type { Journey, Leg } from "../journey.js";
import type { Job, Tally } from "../tally.js";
import { jobsInHand } from "./jobs-in-hand.js";
import type { Selection } from "./selection.js";

/** Gather offers until the longest of those needed is within the stop's `settleUpToSeconds`, then take them. */
export class Settle implements Selection {
  readonly keepsOffers = true;
  readonly phase = 0;

  constructor(
    private readonly journey: Journey,
    private readonly tally: Tally,
  ) {}

  choose(): Job | undefined {
    return this.nextLeg() === undefined ? jobsInHand(this.journey, this.tally).shortest : undefined;
  }

  /** Required stops, and those that pay, come before the jobs are taken: they may offer shorter ones. */
  nextLeg(): Leg | undefined {
    const { journey, tally } = this;
    const { seconds, longestNeeded } = jobsInHand(journey, tally);
    const limit = journey.rules?.settleUpToSeconds;
    const good = limit ?? Infinity;
    // A quota in hand is never risked for one more look.
    if (longestNeeded !== undefined) {
      return limit !== undefined && longestNeeded <= good
        ? legAfterQuota(journey, seconds)
        : journey.nextLeg("all", seconds);
    }
    // Short of it, long jobs in hand give way to a look that leaves time for the good ones and for one more.
    return journey.nextLeg("all", Math.min(seconds, jobsInHand(journey, tally, good).seconds + good));
  }
}
