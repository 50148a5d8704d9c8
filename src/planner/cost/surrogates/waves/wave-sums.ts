import type { Waves } from "./waves.js";

/** A stop is refused if it takes the square of a wave below this, so that every wave can be divided by. */
const FAINT = 1e-250;

/**
 * Running products and sums along one tour. Within one wave, the expected seconds are a sum of legs, each multiplied by
 * the factors of the sites before it. A stretch that is moved keeps its sum, times a ratio of two products. So a walk
 * along a draft takes a whole stretch in one step, in either direction.
 */
export class WaveSums {
  work = 0;
  /** By position: the chance of going on, the seconds that this adds, and the expected seconds so far. */
  readonly onward: Float64Array;
  private readonly added: Float64Array;
  private readonly expected: Float64Array;
  /** The walk along a draft: its expected seconds, its chance of going on, and its waves. */
  walkedSeconds = 0;
  private walkedChance = 0;
  private readonly walked: Float64Array;
  /** The arrays below have a row of this many numbers for each position. */
  private readonly width: number;
  /** The waves once a stop is reported, and 1 ÷ each. */
  private readonly products: Float64Array;
  private readonly inverses: Float64Array;
  /**
   * The legs from a stop to the end, times `products`, and from it back to the first stop, times `inverses`. Both are
   * summed from their smallest terms, so that the difference of two rows is precise.
   */
  private readonly forward: Float64Array;
  private readonly backward: Float64Array;

  constructor(
    private readonly waves: Waves,
    count: number,
    mostStops: number,
  ) {
    const rows = mostStops + 1;
    const width = (this.width = 2 * count);
    this.onward = new Float64Array(rows);
    this.added = new Float64Array(rows);
    this.expected = new Float64Array(rows);
    this.walked = new Float64Array(width);
    this.products = new Float64Array(rows * width);
    this.inverses = new Float64Array(rows * width);
    this.forward = new Float64Array(rows * width);
    this.backward = new Float64Array(rows * width);
    this.products.set(waves.weightsOf(count));
    this.invert(0);
  }

  /** Takes in a stop, with the seconds from the one before and back to it. Returns false if it refuses the stop. */
  put(position: number, site: number, seconds: number, secondsBack: number): boolean {
    const { products, inverses, backward, width } = this;
    const factors = this.waves.factorsAt(site);
    const last = position - 1;
    for (let k = 0, from = last * width, to = from + width; k < width; k += 2) {
      products[to + k] = products[from + k] * factors[k] - products[from + k + 1] * factors[k + 1];
      products[to + k + 1] = products[from + k] * factors[k + 1] + products[from + k + 1] * factors[k];
      backward[to + k] = backward[from + k] + secondsBack * inverses[from + k];
      backward[to + k + 1] = backward[from + k + 1] + secondsBack * inverses[from + k + 1];
    }
    this.added[last] = seconds;
    this.expected[position] = this.expected[last] + seconds * this.onward[last];
    this.work += 30 + 4 * width;
    return this.invert(position);
  }

  /** Ends the tour after `length` stops. */
  close(length: number): void {
    const { forward, products, width } = this;
    forward.fill(0, length * width, (length + 1) * width);
    for (let position = length - 1; position > 0; position--) {
      const seconds = this.added[position];
      for (let k = position * width, end = k + width; k < end; k++) {
        forward[k] = forward[k + width] + seconds * products[k];
      }
    }
    this.work += 1.5 * length * width;
  }

  walkFrom(position: number): void {
    const { walked, products, width } = this;
    for (let k = 0, row = position * width; k < width; k++) walked[k] = products[row + k];
    this.walkedSeconds = this.expected[position];
    this.walkedChance = this.onward[position];
    this.work += 6 + width;
  }

  drive(seconds: number): void {
    this.walkedSeconds += Math.max(0, this.walkedChance) * seconds;
    this.work += 20 + 3 * this.width;
  }

  visit(site: number): void {
    const { walked, width } = this;
    const factors = this.waves.factorsAt(site);
    let chance = 0;
    for (let k = 0; k < width; k += 2) {
      const re = walked[k];
      const im = walked[k + 1];
      chance += walked[k] = re * factors[k] - im * factors[k + 1];
      walked[k + 1] = re * factors[k + 1] + im * factors[k];
    }
    this.walkedChance = chance;
  }

  /** Visits the tour's positions `from` to `to`, which differ, and drives the legs between them. */
  walkAlong(from: number, to: number): void {
    const { walked, width } = this;
    const isForward = from < to;
    const sums = isForward ? this.forward : this.backward;
    const entries = isForward ? this.inverses : this.products;
    const exits = isForward ? this.products : this.inverses;
    const entry = (isForward ? from - 1 : from) * width;
    const exit = (isForward ? to : to - 1) * width;
    let seconds = 0;
    let chance = 0;
    for (let k = 0, first = from * width, last = to * width; k < width; k += 2) {
      const re = walked[k] * entries[entry + k] - walked[k + 1] * entries[entry + k + 1];
      const im = walked[k] * entries[entry + k + 1] + walked[k + 1] * entries[entry + k];
      seconds += re * (sums[first + k] - sums[last + k]) - im * (sums[first + k + 1] - sums[last + k + 1]);
      chance += walked[k] = re * exits[exit + k] - im * exits[exit + k + 1];
      walked[k + 1] = re * exits[exit + k + 1] + im * exits[exit + k];
    }
    this.walkedSeconds += seconds;
    this.walkedChance = chance;
  }

  /** The amount that the crew can expect to lack where the walk has got to. */
  walkedNeed(): number {
    const { walked, width } = this;
    const { lengths } = this.waves;
    let need = 0;
    for (let k = 0; k < width; k += 2) need += walked[k] * lengths[k] - walked[k + 1] * lengths[k + 1];
    return Math.max(0, need);
  }

  /** Fills in what follows from a row of `products`. Returns false if a wave is too faint for that. */
  private invert(position: number): boolean {
    const { products, inverses, width } = this;
    let chance = 0;
    for (let k = position * width, end = k + width; k < end; k += 2) {
      const square = products[k] * products[k] + products[k + 1] * products[k + 1];
      if (square < FAINT) return false;
      const scale = 1 / square;
      inverses[k] = scale * products[k];
      inverses[k + 1] = -scale * products[k + 1];
      chance += products[k];
    }
    this.onward[position] = chance;
    return true;
  }
}
