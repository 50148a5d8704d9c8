import type { Instance } from "../instance.js";
import type { Appraisal } from "../appraisal.js";
import { LONG_ENOUGH, type Prices, type Surrogate } from "../cost/surrogates/surrogate.js";
import { scaleOf, type Scale } from "../cost/scale.js";

const PRICE_STEP = 1.006;
const OVERTIME_STEP = 1.03;
const OVERTIME_PRICE = { least: 0.05, most: 1e4 };
/** Where limits may keep the quota out of reach, the price of a unit stops at this many times the fair one. */
const CEILING = 100;

/**
 * Steers the prices of an annealing run. Each is just high enough that the routes keep to its limit about half of the
 * time, so that the search can pass to and fro across it.
 */
export class PenaltyManager {
  readonly prices: Prices;
  /** The prices by which two results of the run are compared. */
  readonly finalPrices: Prices;
  readonly scale: Scale;
  private leastPrice: number;
  /** What a second of a full shift is worth beyond itself, since it would fetch more of the quota. */
  scarcity = 0;

  constructor(
    private readonly instance: Instance,
    private readonly surrogate: Surrogate,
    appraisal: Appraisal,
  ) {
    this.scale = scaleOf(instance, surrogate, appraisal);
    const { mayFallShort } = surrogate;
    const ceiling = Math.min(instance.shortfallPrice, this.scale.fairPrice * CEILING);
    const isOutOfReach = mayFallShort && surrogate.chanceShort > LONG_ENOUGH;
    this.prices = { shortfall: isOutOfReach ? ceiling : this.scale.fairPrice, overtime: OVERTIME_PRICE.least };
    this.prices.overtime += isOutOfReach ? this.worthOfTime() : 0;
    this.finalPrices = { shortfall: mayFallShort ? ceiling : 2 * this.scale.fairPrice, overtime: 0 };
    this.leastPrice = 0.5 * this.scale.fairPrice;
  }

  /** Steers the price of a shortfall no lower than this, and compares results by it. */
  holdPrice(price: number): void {
    this.leastPrice = this.finalPrices.shortfall = price;
  }

  adjust(): void {
    const { prices, surrogate, instance } = this;
    const ceiling = surrogate.mayFallShort ? this.finalPrices.shortfall : instance.shortfallPrice;
    prices.shortfall *= surrogate.chanceShort > LONG_ENOUGH ? PRICE_STEP : 1 / PRICE_STEP;
    prices.shortfall = Math.min(Math.max(prices.shortfall, this.leastPrice), ceiling);
    prices.overtime *= surrogate.overtime > 0 ? OVERTIME_STEP : 1 / OVERTIME_STEP;
    prices.overtime = Math.min(Math.max(prices.overtime, OVERTIME_PRICE.least), OVERTIME_PRICE.most);
    this.scarcity = Math.min(prices.overtime - OVERTIME_PRICE.least, this.worthOfTime());
  }

  private worthOfTime(): number {
    return (this.surrogate.chanceShort * this.prices.shortfall) / this.scale.fairPrice || 0;
  }
}
