import { isLess } from "../ranking.js";
import type { Orders } from "../setting.js";
import { appraise } from "../sketch/appraisal.js";
import { sketchOf } from "../sketch/sketch-of.js";
import type { Search } from "./anneal.js";
import type { Budget } from "./budget.js";
import { Proposer, STEPS_PER_DRAW } from "./proposer.js";
import { LONG_ENOUGH, Thermostat } from "./thermostat.js";

const BOLDNESS = 0.4;
const MOVES_PER_ROUND = 50;
/** The sketch errs, so a move that it puts above the bar by this many typical legs is still tried one time in e. */
const DOUBT = 0.15;
const COOLING = { from: 0.05, to: 0.003 };

/** An objective that tours can be polished on. */
interface Polished {
  readonly work: number;
  costOf(orders: Orders, price: number): number;
}

/** Annealing on the objective itself. The sketch only screens out the moves that are plainly bad. */
export function polish(search: Search, objective: Polished, start: Orders, budget: Budget): Orders {
  const { setting, neighbours, random } = search;
  const appraisal = appraise(setting, start, BOLDNESS);
  const sketch = sketchOf(setting, appraisal, start);
  const proposer = new Proposer(sketch.layout, neighbours, setting.candidates, random);
  const thermostat = new Thermostat(setting, sketch, appraisal, COOLING);
  const { typicalLeg, firmPrice, steepPrice } = thermostat.scale;
  // Tours that cannot be made long enough pay dearly for it.
  const price = sketch.chanceShort > LONG_ENOUGH ? steepPrice : firmPrice;
  const prices = { shortfall: price, overtime: 0 };
  let present = sketch.layout.orders;
  let cost = objective.costOf(present, price);
  let [best, bestCost] = [present, cost];

  for (let progress = budget.used; progress < 1; progress = budget.used) {
    thermostat.adjust(progress);
    const workBefore = sketch.work + objective.work;
    for (let draw = 0; draw < MOVES_PER_ROUND; draw++) {
      if (!proposer.propose()) continue;
      const allowed = thermostat.allowedRise(proposer.move, random());
      const doubt = DOUBT * typicalLeg * thermostat.stakeOf(proposer.move);
      const bar = allowed - doubt * Math.log(1 - random());
      if (sketch.riseOf(proposer.move, prices, bar) > bar) continue;
      // A try costs the same wherever it is, so those that matter less are made less often.
      if (random() ** 2 > thermostat.stakeOf(proposer.move)) continue;
      sketch.apply(proposer.move);
      const tried = sketch.layout.orders;
      const triedCost = objective.costOf(tried, price);
      if (triedCost > cost + allowed) {
        sketch.load(present);
        continue;
      }
      [present, cost] = [tried, triedCost];
      if (isLess(cost, bestCost)) [best, bestCost] = [present, cost];
    }
    budget.spend(MOVES_PER_ROUND * STEPS_PER_DRAW + sketch.work + objective.work - workBefore);
  }
  return best;
}
