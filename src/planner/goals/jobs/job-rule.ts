import type { Outcomes } from "../../../model/outcomes.js";
import type { Instance } from "../../instance.js";
import type { QuotaProfile, Timeline } from "../../timetable/timeline.js";

/** For each visit, entry i is the longest job worth doing there with i + 1 jobs still to do. */
export type Thresholds = readonly Float64Array[];

/** A site's job lengths with their running sums, so that any threshold is priced by one search. */
interface Job {
  /** Net of the part that is free. */
  values: Float64Array;
  /** Entry i covers the i shortest values: the chance that the site is open with one of them. */
  chanceUpTo: Float64Array;
  /** The same, weighted by the job's net length, and by its whole length. */
  secondsUpTo: Float64Array;
  wholeUpTo: Float64Array;
}

/**
 * The best on-the-spot rule for a given order, by backward induction. With r jobs still to do, a job is worth doing
 * if it takes no longer than what it saves: the time to go with r jobs left, less that with r − 1. Lengths and
 * thresholds are net of the seconds that a site's price makes free: a timeline has those in it already.
 */
export class JobRule {
  private readonly jobs: (Job | undefined)[];

  constructor(private readonly instance: Instance) {
    this.jobs = instance.sites.map(() => undefined);
  }

  /** Expected seconds under the best rule, with each job left undone priced at `price`. */
  cost(timeline: Timeline, price: number, onVisit?: (index: number, toGo: Float64Array) => void): number {
    const { quota, visits } = timeline;
    const drives = new Float64Array(visits.length + 1);
    for (const { known, addedSeconds } of visits) drives[known] += addedSeconds;
    const toGo = new Float64Array(quota + 1);
    for (let left = 1; left <= quota; left++) toGo[left] = left * price;
    for (let index = visits.length - 1; index >= 0; index--) {
      onVisit?.(index, toGo);
      stepBack(toGo, this.jobAt(visits[index].site), drives[index], onVisit ? 1 : Math.max(1, quota - index));
    }
    return timeline.fixedSeconds + toGo[quota];
  }

  thresholds(timeline: Timeline, price = this.instance.shortfallPrice): Thresholds {
    const thresholds = new Array<Float64Array>(timeline.visits.length);
    this.cost(timeline, price, (index, toGo) => {
      thresholds[index] = toGo.subarray(1).map((seconds, fewer) => Math.max(0, seconds - toGo[fewer]));
    });
    return thresholds;
  }

  /** `onOffer` hears of every threshold that is applied, with the chance that it is. */
  profile(
    { quota, visits }: Timeline,
    thresholds: Thresholds,
    onOffer?: (threshold: number, chance: number) => void,
  ): QuotaProfile {
    const chanceLeft = new Float64Array(quota + 1);
    chanceLeft[quota] = 1;
    const chanceShort = [quota > 0 ? 1 : 0];
    const jobSeconds = visits.map(({ site }, index) => {
      const job = this.jobAt(site);
      let seconds = 0;
      for (let left = 1; left <= quota; left++) {
        if (chanceLeft[left] === 0) continue;
        const taken = countUpTo(job.values, thresholds[index][left - 1]);
        onOffer?.(thresholds[index][left - 1], chanceLeft[left]);
        seconds += chanceLeft[left] * job.secondsUpTo[taken];
        chanceLeft[left - 1] += chanceLeft[left] * job.chanceUpTo[taken];
        chanceLeft[left] *= 1 - job.chanceUpTo[taken];
      }
      const short = chanceLeft.reduce((sum, chance, left) => (left > 0 ? sum + chance : sum), 0);
      chanceShort.push(Math.min(short, chanceShort[index]));
      return seconds;
    });
    return { chanceShort, jobSeconds, expectedShortfall: chanceLeft.reduce((sum, p, left) => sum + p * left, 0) };
  }

  /** The chance of doing the site's job under a threshold, and the seconds that this takes on average: in all, and net. */
  offer(site: number, threshold: number): { chance: number; seconds: number; netSeconds: number } {
    const job = this.jobAt(site);
    const taken = countUpTo(job.values, threshold * (1 + 1e-9));
    return { chance: job.chanceUpTo[taken], seconds: job.wholeUpTo[taken], netSeconds: job.secondsUpTo[taken] };
  }

  private jobAt(site: number): Job {
    const { jobs, chanceAvailable, freeSeconds } = this.instance;
    return (this.jobs[site] ??= jobOf(jobs[site], chanceAvailable[site], freeSeconds[site]));
  }
}

function stepBack(toGo: Float64Array, job: Job, driveSeconds: number, fewestLeft: number): void {
  for (let left = toGo.length - 1; left >= fewestLeft; left--) {
    const taken = countUpTo(job.values, toGo[left] - toGo[left - 1]);
    const chance = job.chanceUpTo[taken];
    toGo[left] = driveSeconds + job.secondsUpTo[taken] + chance * toGo[left - 1] + (1 - chance) * toGo[left];
  }
}

function jobOf({ values, probabilities }: Outcomes, chanceAvailable: number, freeSeconds: number): Job {
  const [chanceUpTo, secondsUpTo, wholeUpTo] = [0, 1, 2].map(() => new Float64Array(values.length + 1));
  const net = Float64Array.from(values, (value) => Math.max(0, value - freeSeconds));
  probabilities.forEach((chance, index) => {
    chanceUpTo[index + 1] = chanceUpTo[index] + chanceAvailable * chance;
    secondsUpTo[index + 1] = secondsUpTo[index] + chanceAvailable * chance * net[index];
    wholeUpTo[index + 1] = wholeUpTo[index] + chanceAvailable * chance * values[index];
  });
  // Exactly, since rounding here would be multiplied by the price of a shortfall.
  chanceUpTo[values.length] = chanceAvailable;
  return { values: net, chanceUpTo, secondsUpTo, wholeUpTo };
}

function countUpTo(rising: Float64Array, limit: number): number {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
