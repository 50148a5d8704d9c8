import { ratioOf, sumOf } from "../statistics.js";

/** Averages over all pairs of a day's different samples. Their product holds none of a site's own noise, as a square would. */
export interface Pairs {
  ratio: number;
  product: number;
}

/** Sums over one day's samples, of their weights w, their ratios r to their sites' means, and those sites' scatters s. */
export class DaySums {
  count = 0;
  w = 0;
  ww = 0;
  wr = 0;
  wwr = 0;
  wrr = 0;
  wwrr = 0;
  ws = 0;
  wws = 0;

  add(weight: number, ratio: number, scatter: number): void {
    this.count++;
    this.w += weight;
    this.ww += weight * weight;
    this.wr += weight * ratio;
    this.wwr += weight * weight * ratio;
    this.wrr += weight * ratio * ratio;
    this.wwrr += weight * weight * ratio * ratio;
    this.ws += weight * scatter;
    this.wws += weight * weight * scatter;
  }

  pairs(): Pairs | undefined {
    const weight = this.w ** 2 - this.ww;
    // Where one sample is all but the whole day, what is left of the differences is rounding.
    if (weight <= 1e-9 * this.ww) return undefined;
    return { ratio: (this.w * this.wr - this.wwr) / weight, product: Math.max(0, this.wr ** 2 - this.wwrr) / weight };
  }
}

/** The relative variance of a usual site about its day's level, as in an analysis of variance. */
export function noiseWithinDays(days: DaySums[]): number {
  const told = days.filter((day) => day.pairs());
  const scatter = sumOf(told, ({ w, wr, wrr }) => Math.max(0, wrr - wr ** 2 / w));
  const expected = sumOf(told, (day) => (day.pairs()?.product ?? 0) * (day.ws - day.wws / day.w));
  return ratioOf(scatter, expected, Infinity);
}
