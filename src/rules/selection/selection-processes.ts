// The probing stage of the paper's algorithm for Stoch-Cost k-TSP (section 5.1).
import { isInTime } from "../../driving/clock.js";
import type { Tour } from "../../model/plan.js";
import type { Journey, Leg } from "../journey.js";
import type { Job, Tally } from "../tally.js";
import { jobsInHand } from "./jobs-in-hand.js";
import type { Selection } from "./selection.js";

/** Selection-Process 2 may spend 6γ^i, where Selection-Process 1 may spend γ^i. */
export const SECOND_PROCESS_BUDGETS = 6;

/**
 * In each phase, Selection-Process 1 takes as many jobs of earlier phases as fit its budget. It needs nothing from this
 * phase, so it runs before the drive. Selection-Process 2 then does the same among this phase's jobs. The phases go on
 * after the last stop, until enough jobs are taken.
 */
export class SelectionProcesses implements Selection {
  readonly keepsOffers = true;
  phase = 0;
  private process: 1 | 2 = 1;
  private spentSeconds = 0;

  constructor(
    private readonly journey: Journey,
    private readonly tally: Tally,
    private readonly budgets: NonNullable<Tour["selectionBudgets"]>,
  ) {}

  choose(): Job | undefined {
    const { journey, tally } = this;
    const offers = tally.offers.filter((job) => job.seenBy === journey && journey.hasTimeNowFor(job.seconds));
    const { stops, positions } = journey.itinerary;
    const next = this.nextLeg();
    if (next === undefined && offers.length === 0) return undefined;
    for (; ; this.beginNextProcess()) {
      if (this.process === 2 && next !== undefined && stops[positions[next.place]].phase <= this.phase)
        return undefined;
      const job = offers.find(({ phase }) => (this.process === 1 ? phase < this.phase : phase >= this.phase));
      if (job !== undefined && isInTime(this.spentSeconds + job.seconds, this.budgetSeconds)) return job;
    }
  }

  nextLeg(): Leg | undefined {
    return this.journey.nextLeg("all", jobsInHand(this.journey, this.tally).seconds);
  }

  charge(job: Job): void {
    this.spentSeconds += job.seconds;
  }

  private get budgetSeconds(): number {
    const { firstSeconds, growth } = this.budgets;
    return firstSeconds * growth ** this.phase * (this.process === 1 ? 1 : SECOND_PROCESS_BUDGETS);
  }

  private beginNextProcess(): void {
    if (this.process === 2) this.phase++;
    this.process = this.process === 1 ? 2 : 1;
    this.spentSeconds = 0;
  }
}
