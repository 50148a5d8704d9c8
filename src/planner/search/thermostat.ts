import type { Setting } from "../setting.js";
import type { Appraisal } from "../sketch/appraisal.js";
import type { Move } from "../sketch/move.js";
import type { Prices, Sketch } from "../sketch/sketch.js";
import { scaleOf, type Scale } from "./scale.js";

/** Temperatures at the beginning and the end of a run, as shares of a typical leg. */
export interface Cooling {
  from: number;
  to: number;
}

/** Tours that end short with no more chance than this count as long enough. The planner appends the rest. */
export const LONG_ENOUGH = 0.004;
const LEAST_STAKE = 0.001;
const PRICE_STEP = 1.006;
const OVERTIME_STEP = 1.03;
const OVERTIME_PRICE = { least: 0.05, most: 1e4 };
/** Where the clock may keep the quota out of reach, the price of a unit stops at this many times the fair one. */
const TIMED_CEILING = 100;
/** Quantiles of the exponential distribution, which spare a logarithm for each move. */
const EXPONENTIAL = Float64Array.from({ length: 2048 }, (_, index) => -Math.log((index + 0.5) / 2048));

/**
 * The dials of an annealing run. The temperature falls on a schedule. The prices are steered: each is just high enough
 * that the tours keep to its limit about half of the time, so that the search can pass to and fro across it.
 */
export class Thermostat {
  readonly prices: Prices;
  /** The prices by which two results of the run are compared. */
  readonly finalPrices: Prices;
  readonly scale: Scale;
  private temperature = 0;
  private leastPrice: number;
  /** What a second of a full shift is worth beyond itself, since it would fetch more of the quota. */
  private scarcity = 0;

  constructor(
    private readonly setting: Setting,
    private readonly sketch: Sketch,
    appraisal: Appraisal,
    private readonly cooling: Cooling,
  ) {
    this.scale = scaleOf(setting, sketch, appraisal);
    const { timed, shortfallPrice } = setting;
    const ceiling = Math.min(shortfallPrice, this.scale.fairPrice * TIMED_CEILING);
    const isOutOfReach = timed && sketch.chanceShort > LONG_ENOUGH;
    this.prices = { shortfall: isOutOfReach ? ceiling : this.scale.fairPrice, overtime: OVERTIME_PRICE.least };
    this.prices.overtime += isOutOfReach ? this.worthOfTime() : 0;
    this.finalPrices = { shortfall: timed ? ceiling : 2 * this.scale.fairPrice, overtime: 0 };
    this.leastPrice = 0.5 * this.scale.fairPrice;
  }

  /** Steers the price of a shortfall no lower than this, and compares results by it. */
  holdPrice(price: number): void {
    this.leastPrice = this.finalPrices.shortfall = price;
  }

  /** `progress` runs from 0 to 1. */
  adjust(progress: number): void {
    const { cooling, prices, sketch, setting } = this;
    this.temperature = this.scale.typicalLeg * cooling.from * (cooling.to / cooling.from) ** progress;
    const ceiling = setting.timed ? this.finalPrices.shortfall : setting.shortfallPrice;
    prices.shortfall *= sketch.chanceShort > LONG_ENOUGH ? PRICE_STEP : 1 / PRICE_STEP;
    prices.shortfall = Math.min(Math.max(prices.shortfall, this.leastPrice), ceiling);
    prices.overtime *= sketch.overtime > 0 ? OVERTIME_STEP : 1 / OVERTIME_STEP;
    prices.overtime = Math.min(Math.max(prices.overtime, OVERTIME_PRICE.least), OVERTIME_PRICE.most);
    this.scarcity = Math.min(prices.overtime - OVERTIME_PRICE.least, this.worthOfTime());
  }

  /** Metropolis's rule, as the rise that a move may make, for a `draw` from 0 to 1. */
  allowedRise(move: Move, draw: number): number {
    return this.temperature * (this.stakeOf(move) + this.scarcity) * EXPONENTIAL[(draw * EXPONENTIAL.length) | 0];
  }

  /** What is at stake falls along a tour with the chance of getting there. So does the heat, or the tail would be noise. */
  stakeOf({ drafts, size }: Move): number {
    const first = this.sketch.chanceOnward(drafts[0].tour, drafts[0].kept);
    return Math.max(LEAST_STAKE, first, size > 1 ? this.sketch.chanceOnward(drafts[1].tour, drafts[1].kept) : 0);
  }

  private worthOfTime(): number {
    return (this.sketch.chanceShort * this.prices.shortfall) / this.scale.fairPrice || 0;
  }
}
