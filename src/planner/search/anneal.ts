import type { Random } from "../../model/random.js";
import { isLess } from "../ranking.js";
import type { Orders, Setting } from "../setting.js";
import { appraise } from "../sketch/appraisal.js";
import { sketchOf } from "../sketch/sketch-of.js";
import { costOf } from "../sketch/sketch.js";
import type { WaveFitter } from "../sketch/waves/wave-fitter.js";
import type { Budget } from "./budget.js";
import type { Neighbours } from "./neighbours.js";
import { Proposer, STEPS_PER_DRAW } from "./proposer.js";
import { LONG_ENOUGH, Thermostat, type Cooling } from "./thermostat.js";

const MOST_BOLDNESS = 0.85;
/** A shift that is full would freeze its tour, so during a run a crew may go over by this share, at a price. */
const LEEWAY = 0.15;
/** A tour that is shaken at full heat needs this many steps, times its stops squared, to settle. With fewer, it gets less. */
const STEPS_TO_SETTLE = { rough: 1000, close: 100 };
const MOVES_PER_ROUND = 200;

/** What every part of one search shares. */
export interface Search {
  setting: Setting;
  neighbours: Neighbours;
  random: Random;
}

/**
 * Simulated annealing on a sketch. Returns the best tours that kept to the limits, or else the last. With `waves`, it is
 * on the close sketch wherever that fits, at their price for a shortfall.
 */
export function anneal(
  { setting, neighbours, random }: Search,
  start: Orders,
  cooling: Cooling,
  budget: Budget,
  waves?: { fitter: WaveFitter; price: number },
): Orders {
  const close = waves?.fitter.sketchOf(start);
  const appraisal = appraise(setting, start, close ? 0 : MOST_BOLDNESS * random());
  const sketch = close ?? sketchOf(setting, appraisal, start, LEEWAY);
  const proposer = new Proposer(sketch.layout, neighbours, setting.candidates, random);
  const stepsToSettle = STEPS_TO_SETTLE[close ? "close" : "rough"] * Math.max(...sketch.layout.lengths) ** 2;
  const heat = Math.min(1, budget.steps / stepsToSettle) || 0;
  const from = Math.max(cooling.to, heat * cooling.from);
  const thermostat = new Thermostat(setting, sketch, appraisal, { ...cooling, from });
  // The fair price is far too low for an amount that is truly lacking, since much of a large find is wasted on it.
  if (waves && close) thermostat.holdPrice(waves.price);
  const { prices, finalPrices } = thermostat;
  let best: Orders | undefined;
  let bestCost = Infinity;

  for (let progress = budget.used; progress < 1; progress = budget.used) {
    thermostat.adjust(progress);
    const workBefore = sketch.work;
    for (let draw = 0; draw < MOVES_PER_ROUND; draw++) {
      if (!proposer.propose()) continue;
      const allowed = thermostat.allowedRise(proposer.move, random());
      if (sketch.riseOf(proposer.move, prices, allowed) > allowed) continue;
      sketch.apply(proposer.move);
      const isFit = sketch.overtime === 0 && (setting.timed || sketch.chanceShort <= LONG_ENOUGH);
      if (progress > 0.5 && isFit && isLess(costOf(sketch, finalPrices), bestCost)) {
        [best, bestCost] = [sketch.layout.orders, costOf(sketch, finalPrices)];
      }
    }
    budget.spend(MOVES_PER_ROUND * STEPS_PER_DRAW + sketch.work - workBefore);
  }
  return best ?? sketch.layout.orders;
}
