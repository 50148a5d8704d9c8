import type { Setting } from "../setting.js";
import type { Appraisal } from "../sketch/appraisal.js";
import type { Move } from "../sketch/move.js";
import type { Sketch } from "../sketch/sketch.js";

/** Temperatures at the beginning and the end of a run, as shares of a typical leg. */
export interface Cooling {
  from: number;
  to: number;
}

/** Tours that end short with no more chance than this count as long enough. The planner appends the rest. */
export const LONG_ENOUGH = 0.004;
const LEAST_STAKE = 0.001;
const PRICE_STEP = 1.006;

/**
 * The two dials of an annealing run. The temperature falls on a schedule. The price of a missing unit is steered: just
 * high enough that the tours are long enough about half of the time, so that sites flow freely in and out.
 */
export class Thermostat {
  private temperature = 0;
  price: number;
  readonly typicalLeg: number;
  readonly fairPrice: number;

  constructor(
    private readonly setting: Setting,
    private readonly sketch: Sketch,
    { worth, visitSeconds }: Appraisal,
    private readonly cooling: Cooling,
  ) {
    // Averaged over the stops that are made, as opposed to those that are listed.
    let [stops, legs, visits, worths] = [0, 0, 0, 0];
    sketch.layout.orders.forEach((order, crew) => {
      order.forEach((site, index) => {
        const leg = setting.legSeconds(index > 0 ? order[index - 1] : setting.shifts[crew].start, site);
        const chance = Math.max(LEAST_STAKE, sketch.chanceOnward(crew, index));
        stops += chance;
        legs += leg < setting.forbiddenSeconds ? chance * leg : 0;
        visits += chance * visitSeconds[site];
        worths += chance * worth[site];
      });
    });
    this.typicalLeg = (legs + 0.05 * visits) / stops || 0;
    this.fairPrice = Math.min(setting.shortfallPrice, (legs + visits) / worths || Infinity);
    this.price = this.fairPrice;
  }

  /** A fixed price that keeps tours long enough: well above what the next unit costs, or the real one if none is left. */
  get firmPrice(): number {
    const { shortfallPrice } = this.setting;
    return this.sketch.chanceShort > LONG_ENOUGH ? shortfallPrice : Math.min(shortfallPrice, 6 * this.fairPrice);
  }

  /** What is at stake falls along a tour with the chance of getting there. So does the heat, or the tail would be noise. */
  temperatureFor(move: Move): number {
    return this.temperature * this.stakeOf(move);
  }

  stakeOf({ drafts, size }: Move): number {
    const first = this.sketch.chanceOnward(drafts[0].tour, drafts[0].kept);
    return Math.max(LEAST_STAKE, first, size > 1 ? this.sketch.chanceOnward(drafts[1].tour, drafts[1].kept) : 0);
  }

  /** `progress` runs from 0 to 1. */
  adjust(progress: number): void {
    const { cooling, fairPrice, setting } = this;
    this.temperature = this.typicalLeg * cooling.from * (cooling.to / cooling.from) ** progress;
    // Where the clock may keep the quota out of reach, a price that rose freely would freeze the tours at once.
    const ceiling = setting.timed ? 3 * fairPrice * 100 ** (progress ** 4) : Infinity;
    const wanted = this.sketch.chanceShort > LONG_ENOUGH ? this.price * PRICE_STEP : this.price / PRICE_STEP;
    this.price = Math.min(Math.max(wanted, 0.5 * fairPrice), ceiling, setting.shortfallPrice);
  }
}
