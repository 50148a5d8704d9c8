import type { Journey } from "../journey.js";
import type { Job, Tally } from "../tally.js";

export interface JobsInHand {
  /** The shortest of the crew's own share. */
  shortest: Job | undefined;
  /** The time that its share takes. */
  seconds: number;
  /** The longest of any crew's. Undefined where they are too few for the quota. */
  longestNeeded: number | undefined;
}

/** The shortest offers that would meet the quota, leaving out those for which their crew's shift has no room. */
export function jobsInHand(journey: Journey, { offers, stillToDo }: Tally, longest = Infinity): JobsInHand {
  const hand: JobsInHand = { shortest: undefined, seconds: 0, longestNeeded: undefined };
  let sharesOfOthers: Map<Journey, number> | undefined;
  let missing = stillToDo;
  for (const job of offers) {
    if (missing === 0 || job.netSeconds > longest) break;
    const isOwn = job.seenBy === journey;
    const share = job.seconds + (isOwn ? hand.seconds : (sharesOfOthers?.get(job.seenBy) ?? 0));
    if (!job.seenBy.hasTimeLaterFor(share)) continue;
    if (isOwn) {
      hand.shortest ??= job;
      hand.seconds = share;
    } else (sharesOfOthers ??= new Map()).set(job.seenBy, share);
    if (--missing === 0) hand.longestNeeded = job.netSeconds;
  }
  return hand;
}
