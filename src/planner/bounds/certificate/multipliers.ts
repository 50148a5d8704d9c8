// Subgradient ascent on Lagrange multipliers. Any multipliers give a valid bound, so nothing here needs to be exact.

/** The step shrinks geometrically between these shares of a multiplier's scale. */
const FIRST_STEP = 0.15;
const LAST_STEP = 0.003;
/** A step follows the recent slopes' mean over their root mean square, as in Kingma and Ba's Adam. */
const MEAN_MEMORY = 0.7;
const SQUARE_MEMORY = 0.95;
/** Slopes are near 1 where they matter. Much smaller ones move nothing. */
const LEAST_SLOPE = 1e-3;

/** A scale for tolls, from one figure for each site. */
export function usualSeconds(seconds: readonly number[], planSeconds: number): number {
  return (
    seconds.reduce((sum, each) => sum + Math.min(each, planSeconds), 0) / seconds.length || planSeconds / seconds.length
  );
}

/** Tolls in seconds, each with a floor, and the price of one unit of shortfall. */
export class Multipliers {
  readonly tolls: Float64Array;
  /** The last entry of each is the price's. */
  private readonly mean: Float64Array;
  private readonly square: Float64Array;

  constructor(
    private readonly floors: readonly number[],
    private readonly scaleSeconds: number,
    public price: number,
    private readonly mostPrice: number,
  ) {
    this.tolls = Float64Array.from(floors, (floor) => Math.max(0, floor));
    this.mean = new Float64Array(floors.length + 1);
    this.square = new Float64Array(floors.length + 1);
    this.price = Math.min(price, mostPrice);
  }

  /** `progress` runs from 0 to 1 over the whole ascent. */
  climb(tollSlopes: Float64Array, priceSlope: number, progress: number): void {
    const { tolls, floors } = this;
    const step = FIRST_STEP * (LAST_STEP / FIRST_STEP) ** progress;
    for (let at = 0; at < tolls.length; at++) {
      tolls[at] = Math.max(floors[at], tolls[at] + step * this.scaleSeconds * this.direction(at, tollSlopes[at]));
    }
    this.price = Math.min(this.mostPrice, this.price * Math.exp(step * this.direction(tolls.length, priceSlope)));
  }

  private direction(at: number, slope: number): number {
    this.mean[at] = MEAN_MEMORY * this.mean[at] + (1 - MEAN_MEMORY) * slope;
    this.square[at] = SQUARE_MEMORY * this.square[at] + (1 - SQUARE_MEMORY) * slope * slope;
    return this.mean[at] / (Math.sqrt(this.square[at]) + LEAST_SLOPE);
  }
}
