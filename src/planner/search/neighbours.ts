import { isLess } from "../ranking.js";
import type { Setting } from "../setting.js";
import { faceValue, type Appraisal } from "../sketch/appraisal.js";

const NEAREST = 12;
const MOST_REWARDING = 8;

/** For each place, the few sites that a good tour may go to next: the nearest, then the most worth per second. */
export class Neighbours {
  private readonly lists: (Int32Array | undefined)[];
  private readonly appraisal: Appraisal;
  private readonly nearest = new Shortlist(NEAREST);
  private readonly rewarding = new Shortlist(NEAREST + MOST_REWARDING);

  constructor(private readonly setting: Setting) {
    this.lists = Array.from(setting.shifts[0].homeSeconds, () => undefined);
    this.appraisal = faceValue(setting);
  }

  /** Found on first use, since a tour through a large city comes near few of its sites. */
  of(place: number): Int32Array {
    return this.lists[place] ?? (this.lists[place] = this.find(place));
  }

  private find(place: number): Int32Array {
    const { nearest, rewarding } = this;
    const { candidates, legSeconds } = this.setting;
    const { worth, visitSeconds } = this.appraisal;
    nearest.clear();
    rewarding.clear();
    for (let index = 0; index < candidates.length; index++) {
      const site = candidates[index];
      if (site === place) continue;
      const leg = legSeconds(place, site);
      const rate = (leg + visitSeconds[site]) / worth[site];
      if (leg < nearest.bar) nearest.add(site, leg);
      if (rate < rewarding.bar) rewarding.add(site, rate);
    }
    return Int32Array.from(new Set([...nearest.sites, ...rewarding.sites])).slice(0, NEAREST + MOST_REWARDING);
  }
}

/** The sites of least cost among those added, cheapest first. */
class Shortlist {
  /** What a site must cost less than, to be worth adding. */
  bar = Infinity;
  private length = 0;
  /** With one place to spare, for the site that drops out. */
  private readonly ranked: Int32Array;
  private readonly costs: Float64Array;

  constructor(private readonly size: number) {
    this.ranked = new Int32Array(size + 1);
    this.costs = new Float64Array(size + 1);
  }

  get sites(): Int32Array {
    return this.ranked.subarray(0, this.length);
  }

  clear(): void {
    this.length = 0;
    this.bar = Infinity;
  }

  add(site: number, cost: number): void {
    const { ranked, costs, size } = this;
    let rank = this.length;
    for (; rank > 0 && isLess(cost, costs[rank - 1]); rank--) {
      ranked[rank] = ranked[rank - 1];
      costs[rank] = costs[rank - 1];
    }
    ranked[rank] = site;
    costs[rank] = cost;
    this.length = Math.min(size, this.length + 1);
    if (this.length === size) this.bar = costs[size - 1];
  }
}
