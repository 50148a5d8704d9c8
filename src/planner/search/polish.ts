import { isLess } from "../ranking.js";
import type { Orders } from "../setting.js";
import { appraise } from "../sketch/appraisal.js";
import type { Draft } from "../sketch/move.js";
import { sketchOf } from "../sketch/sketch-of.js";
import type { Search } from "./anneal.js";
import type { Budget } from "./budget.js";
import { Proposer, STEPS_PER_DRAW } from "./proposer.js";
import { LONG_ENOUGH, Thermostat } from "./thermostat.js";

const BOLDNESS = 0.4;
const MOVES_PER_ROUND = 50;
/**
 * The sketch errs, so a move that it puts above the bar by `doubt` typical legs is still tried one time in e. An
 * objective that prices drafts quickly can afford more doubt, and more heat.
 */
const GENTLE = { doubt: 0.15, from: 0.05, to: 0.003 };
const BOLD = { doubt: 0.8, from: 0.12, to: 0.004 };
/** A bold run with more steps than this, times its stops squared, is bolder still: it has time to leave its valley. */
const STEPS_TO_SETTLE = 5000;
const MOST_DARING = 3.3;

/** An objective that tours can be polished on. */
interface Polished {
  readonly work: number;
  costOf(orders: Orders, price: number): number;
  /** If it has a quicker way: the cost of a draft of the one tour that it was last asked about. */
  costOfDraft?(draft: Draft): number;
}

/** Annealing on the objective itself. The sketch only screens out the moves that are plainly bad. */
export function polish(search: Search, objective: Polished, start: Orders, budget: Budget): Orders {
  const { setting, neighbours, random } = search;
  const appraisal = appraise(setting, start, BOLDNESS);
  const sketch = sketchOf(setting, appraisal, start);
  const proposer = new Proposer(sketch.layout, neighbours, setting.candidates, random);
  const manner = objective.costOfDraft ? boldManner(budget.steps, sketch.layout.lengths[0]) : GENTLE;
  const thermostat = new Thermostat(setting, sketch, appraisal, manner);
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
      const doubt = manner.doubt * typicalLeg * thermostat.stakeOf(proposer.move);
      const bar = allowed - doubt * Math.log(1 - random());
      if (sketch.riseOf(proposer.move, prices, bar) > bar) continue;
      // A try costs the same wherever it is, so those that matter less are made less often.
      if (random() ** 2 > thermostat.stakeOf(proposer.move)) continue;
      const foreseen = objective.costOfDraft?.(proposer.move.drafts[0]);
      if (foreseen !== undefined && foreseen > cost + allowed) continue;
      sketch.apply(proposer.move);
      const tried = sketch.layout.orders;
      const triedCost = objective.costOf(tried, price);
      if (foreseen === undefined && triedCost > cost + allowed) {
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

function boldManner(steps: number, stops: number): typeof BOLD {
  const daring = Math.min(MOST_DARING, Math.max(1, Math.sqrt(steps / STEPS_TO_SETTLE) / Math.max(1, stops)));
  return { doubt: daring * BOLD.doubt, from: daring * BOLD.from, to: BOLD.to };
}
