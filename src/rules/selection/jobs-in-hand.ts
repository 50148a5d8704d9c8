import type { Journey } from "../journey.js";
import type { Job, Tally } from "../tally.js";

export interface JobsInHand {
  shortest: Job | undefined;
  /** The time that they take. */
  seconds: number;
  /** Whether the shift has room for the crew's whole share. */
  allFit: boolean;
}

/** The crew's share of the shortest offers that would meet the quota, as far as its shift has room for them. */
export function jobsInHand(journey: Journey, { offers, stillToDo }: Tally, longest = Infinity): JobsInHand {
  let shortest: Job | undefined;
  let seconds = 0;
  for (let rank = 0; rank < Math.min(stillToDo, offers.length); rank++) {
    const job = offers[rank];
    if (job.seenBy !== journey || job.seconds > longest) continue;
    if (!journey.hasTimeFor(seconds + job.seconds)) return { shortest, seconds, allFit: false };
    shortest ??= job;
    seconds += job.seconds;
  }
  return { shortest, seconds, allFit: true };
}
