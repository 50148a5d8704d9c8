import type { LegSeconds } from "../../../../model/leg-seconds.js";
import { DemandGrid } from "../../../goals/totals/demand-grid.js";
import { isCertain, isPlain, type Instance, type Route, type Routes } from "../../../instance.js";
import { addedSecondsOf } from "../added-seconds.js";
import { WaveSurrogate } from "./wave-surrogate.js";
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
    private readonly instance: Instance,
    typical: Route,
  ) {
    this.waves = new Waves(instance);
    this.grid = new DemandGrid(instance.demands, instance.quotas[0].amount, instance.dayLevel, typical);
    this.addedSeconds = addedSecondsOf(instance, instance.stopSeconds, 0);
  }

  /** Undefined where waves do not apply, or do not fit the `typical` tours. */
  static of(instance: Instance, typical: Routes): WaveFitter | undefined {
    const { hasJobs, dayLevel, quotas } = instance;
    if (hasJobs || !isPlain(instance) || isCertain(instance)) return undefined;
    if (dayLevel.values[0] === 0 || quotas[0].amount === 0) return undefined;
    const fitter = new WaveFitter(instance, typical[0]);
    return fitter.surrogateOf(typical) && fitter;
  }

  /** The surrogate of fewest waves that is true to the objective along `routes`, with those loaded. */
  surrogateOf(routes: Routes): WaveSurrogate | undefined {
    const { instance, grid, addedSeconds } = this;
    grid.reset();
    const legs = routes[0].map((site, index, route) => {
      const chance = grid.chanceShort();
      grid.add(site);
      return { chance, seconds: addedSeconds(index > 0 ? route[index - 1] : instance.vehicles[0].start, site) };
    });
    const expected = legs.reduce((sum, { chance, seconds }) => sum + chance * seconds, 0);
    for (const count of COUNTS) {
      const surrogate = new WaveSurrogate(instance, this.waves, count);
      surrogate.load(routes);
      const error = legs.reduce((sum, { chance, seconds }, position) => {
        const estimated = position < surrogate.layout.lengths[0] ? surrogate.chanceOnward(0, position) : 0;
        return sum + Math.abs(estimated * Math.max(0, seconds) - chance * seconds);
      }, 0);
      if (error <= TOLERANCE * expected) return surrogate;
    }
    return undefined;
  }
}
