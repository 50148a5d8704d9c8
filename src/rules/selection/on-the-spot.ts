import type { Journey, Leg } from "../journey.js";
import type { Job, Tally } from "../tally.js";
import type { Selection } from "./selection.js";

/** Do the job now if it is no longer than the stop's `acceptUpToSeconds`, or leave it for good. */
export class OnTheSpot implements Selection {
  readonly keepsOffers = false;
  readonly phase = 0;

  constructor(
    private readonly journey: Journey,
    private readonly tally: Tally,
  ) {}

  choose(): Job | undefined {
    const { journey, tally } = this;
    const job = tally.offers.find(({ seenBy }) => seenBy === journey);
    if (job === undefined || !journey.hasTimeNowFor(job.seconds)) return undefined;
    const limits = journey.rules?.acceptUpToSeconds ?? [];
    const longest = limits[Math.min(tally.stillToDo, limits.length) - 1] ?? Infinity;
    // The plan's number counts on the stops ahead. On a late day they may all be out of reach.
    const isLastChance = (): boolean => journey.stopsLeft > 0 && this.nextLeg() === undefined;
    return job.seconds <= longest || isLastChance() ? job : undefined;
  }

  nextLeg(): Leg | undefined {
    return this.journey.nextLeg("all");
  }
}
