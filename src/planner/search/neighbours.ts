import { isLess } from "../ranking.js";
import type { Setting } from "../setting.js";
import { faceValue, type Appraisal } from "../sketch/appraisal.js";

const NEAREST = 12;
const MOST_REWARDING = 8;

/** For each place, the few sites that a good tour may go to next: the nearest, then the most worth per second. */
export class Neighbours {
  private readonly lists: (Int32Array | undefined)[];
  private readonly appraisal: Appraisal;

  constructor(private readonly setting: Setting) {
    this.lists = Array.from(setting.shifts[0].homeSeconds, () => undefined);
    this.appraisal = faceValue(setting);
  }

  /** Found on first use, since a tour through a large city comes near few of its sites. */
  of(place: number): Int32Array {
    return this.lists[place] ?? (this.lists[place] = this.find(place));
  }

  private find(place: number): Int32Array {
    const { candidates, legSeconds } = this.setting;
    const { worth, visitSeconds } = this.appraisal;
    const nearest = new Shortlist(NEAREST);
    const rewarding = new Shortlist(NEAREST + MOST_REWARDING);
    for (const site of candidates) {
      if (site === place) continue;
      const leg = legSeconds(place, site);
      nearest.offer(site, leg);
      rewarding.offer(site, (leg + visitSeconds[site]) / worth[site]);
    }
    return Int32Array.from(new Set([...nearest.sites, ...rewarding.sites])).slice(0, NEAREST + MOST_REWARDING);
  }
}

/** The sites of least cost among those offered, cheapest first. */
class Shortlist {
  readonly sites: number[] = [];
  private readonly costs: number[] = [];
  private bar = Infinity;

  constructor(private readonly size: number) {}

  offer(site: number, cost: number): void {
    if (!(cost < this.bar)) return;
    let rank = this.costs.length;
    while (rank > 0 && isLess(cost, this.costs[rank - 1])) rank--;
    this.sites.splice(rank, 0, site);
    this.costs.splice(rank, 0, cost);
    if (this.sites.length < this.size) return;
    this.sites.length = this.costs.length = this.size;
    this.bar = this.costs[this.size - 1];
  }
}
