import type { Instance } from "../instance.js";
import { faceValue, type Appraisal } from "../appraisal.js";
import { Shortlist } from "../shortlist.js";

const NEAREST = 12;
const MOST_REWARDING = 8;

/** For each place, the few sites that a good tour may go to next: the nearest, then the most worth or price per second. */
export class Neighbours {
  private readonly lists: (Int32Array | undefined)[];
  private readonly appraisal: Appraisal;
  private readonly nearest = new Shortlist(NEAREST);
  private readonly rewarding = new Shortlist(NEAREST + MOST_REWARDING);

  constructor(private readonly instance: Instance) {
    this.lists = Array.from(instance.vehicles[0].homeSeconds, () => undefined);
    this.appraisal = faceValue(instance);
  }

  /** Found on first use, since a tour through a large city comes near few of its sites. */
  of(place: number): Int32Array {
    return this.lists[place] ?? (this.lists[place] = this.find(place));
  }

  private find(place: number): Int32Array {
    const { nearest, rewarding } = this;
    const { candidates, legSeconds } = this.instance;
    const { worth, visitSeconds, credit } = this.appraisal;
    const hasQuota = this.instance.quotas.some(({ amount }) => amount > 0);
    nearest.clear();
    rewarding.clear();
    for (let index = 0; index < candidates.length; index++) {
      const site = candidates[index];
      if (site === place) continue;
      const leg = legSeconds(place, site);
      const seconds = leg + visitSeconds[site];
      const rate = hasQuota ? (seconds - credit[site]) / worth[site] : seconds / credit[site];
      if (leg < nearest.bar) nearest.add(site, leg);
      if (rate < rewarding.bar) rewarding.add(site, rate);
    }
    return Int32Array.from(new Set([...nearest.items, ...rewarding.items])).slice(0, NEAREST + MOST_REWARDING);
  }
}
