import type { Vehicle } from "../../driving/vehicle.js";
import { meanOf } from "../../model/outcomes.js";
import { varianceOf, type Visits } from "../appraisal.js";
import type { Instance } from "../instance.js";
import { chanceAbove } from "../normal.js";

/** The mean and variance of what each site puts in a van, and the variance of a day's level as a share of its mean. */
interface Moments {
  means: Float64Array;
  variances: Float64Array;
  levelVariance: number;
}

const known = new WeakMap<Instance["demands"], Moments>();

/** A van's load along a timetable, taken to be normally distributed since it was last emptied. */
export class Loads {
  /** By position. */
  readonly mean: Float64Array;
  private readonly variance: Float64Array;
  private readonly chanceOfOverflow: Float64Array;
  /** The variance of the seconds that `take` has last returned. */
  secondsVariance = 0;
  private readonly moments: Moments;
  /** By site: to the nearest tip and back, with both stops. Found on first use. */
  private readonly returnSeconds: Float64Array;

  constructor(
    private readonly instance: Instance,
    private readonly vehicle: Vehicle,
    private readonly visits: Visits,
    positions: number,
  ) {
    [this.mean, this.variance, this.chanceOfOverflow] = [0, 1, 2].map(() => new Float64Array(positions));
    this.mean[0] = vehicle.startLoad;
    this.moments = momentsOf(instance);
    this.returnSeconds = new Float64Array(instance.sites.length);
  }

  /** Whether the van, as it is at `position`, has no room for a site's mean. */
  isTooFullFor(position: number, site: number): boolean {
    const mean = this.mean[position];
    return mean > 0 && mean + this.visits.loadShare * this.moments.means[site] > this.vehicle.capacity;
  }

  /** Takes in the stop at `position`. Returns the seconds that overflowing there adds, on average. */
  take(position: number, place: number): number {
    const { mean, variance, chanceOfOverflow, moments, vehicle, visits } = this;
    if (place >= this.instance.sites.length) {
      return (mean[position] = variance[position] = chanceOfOverflow[position] = this.secondsVariance = 0);
    }
    const total = mean[position - 1] + visits.loadShare * moments.means[place];
    const returns = vehicle.tips.length > 0 ? Math.max(0, Math.ceil(total / vehicle.capacity) - 1) : 0;
    const load = (mean[position] = total - returns * vehicle.capacity);
    variance[position] = variance[position - 1] + moments.variances[place];
    const chance = chanceAbove(vehicle.capacity - load, variance[position] + moments.levelVariance * load * load);
    const rise = Math.max(
      0,
      (chanceOfOverflow[position] = chance) - (returns > 0 ? 0 : chanceOfOverflow[position - 1]),
    );
    const seconds = returns + rise > 0 ? (this.returnSeconds[place] ||= returnSecondsOf(vehicle, place) ?? 0) : 0;
    this.secondsVariance = rise * (1 - rise) * (visits.overflowShare * seconds) ** 2;
    return (returns + visits.overflowShare * rise) * seconds;
  }

  copy(other: Loads, position: number): void {
    this.mean[position] = other.mean[position];
    this.variance[position] = other.variance[position];
    this.chanceOfOverflow[position] = other.chanceOfOverflow[position];
  }
}

/** From a site to the nearest tip and back, with both stops. Undefined if no road leads to one. */
export function returnSecondsOf(vehicle: Vehicle, site: number): number | undefined {
  const seconds = secondsByTip(vehicle, site, site) + vehicle.network.stopSeconds[site];
  return seconds < Infinity ? seconds : undefined;
}

/** From one place to another by way of the best tip, with the unloading and with no regard to the clock. */
export function secondsByTip({ tips, network }: Vehicle, from: number, to: number): number {
  const { legSeconds, stopSeconds } = network;
  let least = Infinity;
  for (const tip of tips) least = Math.min(least, legSeconds(from, tip) + stopSeconds[tip] + legSeconds(tip, to));
  return least;
}

function momentsOf({ demands, dayLevel }: Instance): Moments {
  const level = meanOf(dayLevel) || 1;
  const moments = known.get(demands) ?? {
    means: Float64Array.from(demands, (demand) => level * meanOf(demand)),
    variances: Float64Array.from(demands, (demand) => level ** 2 * varianceOf(demand)),
    levelVariance: varianceOf(dayLevel) / level ** 2,
  };
  known.set(demands, moments);
  return moments;
}
