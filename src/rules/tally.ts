import { enoughFor } from "../model/quota.js";
import type { Journey } from "./journey.js";

/** A job that a crew has seen, and may still do. */
export interface Job {
  siteId: string;
  seconds: number;
  /** What doing it costs: its seconds, less its site's price. */
  netSeconds: number;
  /** Whether it is worth doing whatever the quota says. */
  pays: boolean;
  /** The phase in which it was seen. */
  phase: number;
  /** Only the crew that saw a job is told to do it. */
  seenBy: Journey;
}

/** The count toward one quota: a crew's own, or the one that all crews share. */
export class Tally {
  achieved = 0;
  /** Jobs that crews have been told to do and have not reported on. They are kept for them, so that none is over. */
  underWay = 0;
  /** The jobs on offer, cheapest first. */
  readonly offers: Job[] = [];

  constructor(readonly quota: number) {}

  get isMet(): boolean {
    return this.achieved >= enoughFor(this.quota);
  }

  get shortfall(): number {
    return this.isMet ? 0 : this.quota - this.achieved;
  }

  /** What nobody has done or begun. */
  get stillToDo(): number {
    return Math.max(0, this.shortfall - this.underWay);
  }

  offer(job: Job): void {
    let index = this.offers.push(job) - 1;
    for (; index > 0 && comesBefore(job, this.offers[index - 1]); index--) this.offers[index] = this.offers[index - 1];
    this.offers[index] = job;
  }

  withdraw(siteId: string): void {
    const index = this.offers.findIndex((job) => job.siteId === siteId);
    if (index >= 0) this.offers.splice(index, 1);
  }
}

function comesBefore(job: Job, other: Job): boolean {
  return job.netSeconds < other.netSeconds || (job.netSeconds === other.netSeconds && job.siteId < other.siteId);
}
