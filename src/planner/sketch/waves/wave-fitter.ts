import type { LegSeconds } from "../../../model/leg-seconds.js";
import type { Order } from "../../instance.js";
import { DemandGrid } from "../../objective/demand-grid.js";
import { isPlain, type Orders, type Setting } from "../../setting.js";
import { addedSecondsOf } from "../added-seconds.js";
import { isCertain } from "../appraisal.js";
import { WaveSketch } from "./wave-sketch.js";
import { MOST_WAVES, Waves } from "./waves.js";

const COUNTS = [8, 12, 16, MOST_WAVES];
/** The errors in a tour's legs may add up to this share of its expected seconds, with none making up for another. */
const TOLERANCE = 0.015;

/** Finds how many waves a tour needs. The surer its total is, the more it takes, and beyond some point none will do. */
export class WaveFitter {
  private readonly waves: Waves;
  private readonly grid: DemandGrid;
  private readonly addedSeconds: LegSeconds;

  private constructor(
    private readonly setting: Setting,
    typical: Order,
  ) {
    this.waves = new Waves(setting);
    this.grid = new DemandGrid(setting.outcomes, setting.quotas[0].amount, setting.dayLevel, typical);
    this.addedSeconds = addedSecondsOf(setting, setting.stopSeconds, 0);
  }

  /** Undefined where waves do not apply, or do not fit the `typical` tours. */
  static of(setting: Setting, typical: Orders): WaveFitter | undefined {
    const { rule, dayLevel, quotas } = setting;
    if (rule !== "collect" || !isPlain(setting) || isCertain(setting)) return undefined;
    if (dayLevel.values[0] === 0 || quotas[0].amount === 0) return undefined;
    const fitter = new WaveFitter(setting, typical[0]);
    return fitter.sketchOf(typical) && fitter;
  }

  /** The sketch of fewest waves that is true to the objective along `orders`, with those loaded. */
  sketchOf(orders: Orders): WaveSketch | undefined {
    const { setting, grid, addedSeconds } = this;
    grid.reset();
    const legs = orders[0].map((site, index, order) => {
      const chance = grid.chanceShort();
      grid.add(site);
      return { chance, seconds: addedSeconds(index > 0 ? order[index - 1] : setting.shifts[0].start, site) };
    });
    const expected = legs.reduce((sum, { chance, seconds }) => sum + chance * seconds, 0);
    for (const count of COUNTS) {
      const sketch = new WaveSketch(setting, this.waves, count);
      sketch.load(orders);
      const error = legs.reduce((sum, { chance, seconds }, position) => {
        const sketched = position < sketch.layout.lengths[0] ? sketch.chanceOnward(0, position) : 0;
        return sum + Math.abs(sketched * Math.max(0, seconds) - chance * seconds);
      }, 0);
      if (error <= TOLERANCE * expected) return sketch;
    }
    return undefined;
  }
}
