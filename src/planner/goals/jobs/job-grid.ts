import type { Instance, Route } from "../../instance.js";

/**
 * Jobs' lengths on one shared list of points. Where there are few lengths, the points are those lengths. Otherwise a
 * length's chance is split between its two neighbours so as to keep the mean, and E[(y − X)⁺] is exact at every point.
 */
export class JobGrid {
  readonly points: Float64Array;
  private readonly chances = new Map<number, Float64Array>();

  constructor(
    private readonly instance: Instance,
    sites: Route,
    maxPoints: number,
  ) {
    const lengths = Float64Array.from(new Set([0, ...sites.flatMap((site) => instance.jobs[site].values)])).sort();
    const count = Math.min(lengths.length, maxPoints);
    const step = (lengths.length - 1) / Math.max(1, count - 1);
    const kept = Array.from({ length: count }, (_, index) => lengths[Math.round(index * step)]);
    // One point past the longest job gives the slope from there on.
    this.points = Float64Array.of(...kept, 2 * kept[count - 1] || 1);
  }

  /** The chance of each point at a site. They sum to the chance that it is not shut. */
  chancesAt(site: number): Float64Array {
    const known = this.chances.get(site);
    if (known !== undefined) return known;
    const { points } = this;
    const { values, probabilities } = this.instance.jobs[site];
    const chances = new Float64Array(points.length);
    let below = 0;
    values.forEach((value, index) => {
      while (below < points.length - 2 && points[below + 1] <= value) below++;
      const chance = probabilities[index] * this.instance.chanceAvailable[site];
      const share = Math.min(1, (value - points[below]) / (points[below + 1] - points[below]));
      chances[below] += chance * (1 - share);
      chances[below + 1] += chance * share;
    });
    this.chances.set(site, chances);
    return chances;
  }
}
