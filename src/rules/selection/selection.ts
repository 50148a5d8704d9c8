import type { Leg } from "../journey.js";
import type { Job } from "../tally.js";

/** How one crew chooses among the jobs that it sees. It is asked only while there are jobs still to do. */
export interface Selection {
  /** Whether a job that is not done at once stays on offer. */
  readonly keepsOffers: boolean;
  /** The phase that the rule has reached. */
  readonly phase: number;
  /** The offer to take now, if any. */
  choose(): Job | undefined;
  /** Where to drive when there is none to take. */
  nextLeg(): Leg | undefined;
  /** Told when the job that it chose has been done. */
  charge?(job: Job): void;
}
