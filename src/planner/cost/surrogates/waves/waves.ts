import { enoughFor } from "../../../../model/quota.js";
import { commonUnit } from "../../../goals/totals/common-unit.js";
import type { Instance } from "../../../instance.js";

export const MOST_WAVES = 24;
/** In quotas. A shorter period makes the step sharper, and a longer one needs less damping. */
const PERIOD = 1.75;
/** For each quota of the total. What the series repeats a period later is e⁻⁸ of the step. */
const DAMPING = 8 / PERIOD;
/** A unit of amount that is finer than this share of the quota is too fine for the waves to see. */
const FINEST_UNIT = 1 / 500;
/** Factors are divided by, so a site that always meets the quota alone gets this one in place of 0. */
const LEAST_FACTOR = 1e-6;

/**
 * Being short, as a function of the total x, is a step. This is its damped Fourier series:
 *
 *     short(x) ≈ Re Σ weight[k] · exp(−rate[k] · x)
 *
 * The mean of an exponential of independent finds is a product, with a factor for each site. So the chance of being
 * short after any set of sites takes a few complex products, and no convolution. Every array here holds one complex
 * number for each wave: its real part, and then its imaginary part.
 */
export class Waves {
  /** 1 ÷ rate. It turns a wave of the chance of being short into one of the amount that is still needed. */
  readonly lengths = new Float64Array(2 * MOST_WAVES);
  /** The total that meets the quota on the weakest day. Rates are given for this much. */
  private readonly enough: number;
  /** For each day level, where its step lies, as a share of `enough`. */
  private readonly edges: number[];
  private readonly factors: (Float64Array | undefined)[];

  /** For one quota to collect, with no day level of 0. */
  constructor(private readonly instance: Instance) {
    const { quotas, dayLevel, demands } = instance;
    const totals = dayLevel.values.map((level) => enoughFor(quotas[0].amount) / level);
    const enough = (this.enough = totals[0]);
    const amounts = demands.flatMap(({ values }) => values.filter((value) => value < enough));
    const unit = commonUnit(amounts, FINEST_UNIT * enough);
    // The series rounds a step off, so it goes halfway between two totals that can occur.
    this.edges = totals.map((total) => (unit ? (Math.ceil(total / unit) - 0.5) * unit : total) / enough);
    this.factors = demands.map(() => undefined);
    for (let wave = 0; wave < MOST_WAVES; wave++) {
      const scale = enough / (DAMPING ** 2 + frequencyOf(wave) ** 2);
      this.lengths.set([scale * DAMPING, -scale * frequencyOf(wave)], 2 * wave);
    }
  }

  /** The weights of a series of `count` waves. The last ones fade out, or the step would ring. */
  weightsOf(count: number): Float64Array {
    const { lengths, enough, edges, instance } = this;
    const weights = new Float64Array(2 * count);
    for (let wave = 0; wave < count; wave++) {
      const fade = Math.exp(-0.4 * count * ((wave + 0.5) / count) ** 7);
      const [re, im] = lengths.subarray(2 * wave);
      edges.forEach((edge, day) => {
        const size = (2 * fade * instance.dayLevel.probabilities[day] * Math.exp(DAMPING * edge)) / (PERIOD * enough);
        const [cos, sin] = [Math.cos(frequencyOf(wave) * edge), Math.sin(frequencyOf(wave) * edge)];
        weights[2 * wave] += size * (cos * re - sin * im);
        weights[2 * wave + 1] += size * (cos * im + sin * re);
      });
    }
    return weights;
  }

  /** The mean of exp(−rate × find) at a site. Found on first use, since a tour comes near few of a city's sites. */
  factorsAt(site: number): Float64Array {
    return this.factors[site] ?? (this.factors[site] = this.factorsOf(site));
  }

  private factorsOf(site: number): Float64Array {
    const { values, probabilities } = this.instance.demands[site];
    const factors = new Float64Array(2 * MOST_WAVES);
    // A find that meets the quota alone adds nothing, which is exact.
    for (let index = 0; index < values.length && values[index] < this.enough; index++) {
      const find = values[index] / this.enough;
      const size = probabilities[index] * Math.exp(-DAMPING * find);
      const angle = -frequencyOf(0) * find;
      // Each wave is turned by twice the first one's angle against the one before.
      const cos = Math.cos(2 * angle);
      const sin = Math.sin(2 * angle);
      for (let k = 0, re = size * Math.cos(angle), im = size * Math.sin(angle); k < factors.length; k += 2) {
        factors[k] += re;
        factors[k + 1] += im;
        const turned = re * cos - im * sin;
        im = re * sin + im * cos;
        re = turned;
      }
    }
    for (let k = 0; k < factors.length; k += 2) {
      if (Math.abs(factors[k]) + Math.abs(factors[k + 1]) < LEAST_FACTOR) factors[k] = LEAST_FACTOR;
    }
    return factors;
  }
}

function frequencyOf(wave: number): number {
  return (2 * Math.PI * (wave + 0.5)) / PERIOD;
}
