import type { Journey } from "../journey.js";
import type { StopRules } from "../route.js";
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
    return this.nextStop() === undefined ? jobsInHand(this.journey, this.tally).shortest : undefined;
  }

  /** Required stops come before the jobs are taken: they may offer shorter ones. */
  nextStop(): StopRules | undefined {
    const { seconds, allFit } = jobsInHand(this.journey, this.tally);
    return this.journey.nextStop(allFit && this.isGoodEnough() ? "required" : "all", seconds);
  }

  private isGoodEnough(): boolean {
    const longestNeeded = this.tally.offers.at(this.tally.stillToDo - 1);
    const limit = this.journey.rules?.settleUpToSeconds;
    return longestNeeded !== undefined && limit !== undefined && longestNeeded.seconds <= (limit ?? Infinity);
  }
}
