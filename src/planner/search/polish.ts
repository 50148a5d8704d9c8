import type { Budget } from "../budget.js";
import type { RoutesCost } from "../cost/exact-cost.js";
import { surrogateOf } from "../cost/surrogates/surrogate-of.js";
import { LONG_ENOUGH } from "../cost/surrogates/surrogate.js";
import { goalOf } from "../goals/goal-of.js";
import type { Routes } from "../instance.js";
import { isLess } from "../ranking.js";
import { allowedRise, stakeOf, temperatureAt } from "./acceptance.js";
import type { Search } from "./anneal.js";
import { PenaltyManager } from "./penalty-manager.js";
import { Proposer, STEPS_PER_DRAW } from "./proposer.js";

const BOLDNESS = 0.4;
const MOVES_PER_ROUND = 50;
/** The surrogate errs, so a move that it puts above the bar by this many typical legs is still tried one time in e. */
const DOUBT = 0.15;
const COOLING = { from: 0.05, to: 0.003 };

/** Annealing on the objective itself. The surrogate only screens out the moves that are plainly bad. */
export function polish(search: Search, objective: RoutesCost, start: Routes, budget: Budget): Routes {
  const { instance, neighbours, random } = search;
  const appraisal = goalOf(instance).appraise(start, BOLDNESS);
  const surrogate = surrogateOf(instance, appraisal, start);
  const proposer = new Proposer(surrogate.layout, neighbours, instance.candidates, random);
  const penalties = new PenaltyManager(instance, surrogate, appraisal);
  const { typicalLeg, firmPrice, steepPrice } = penalties.scale;
  // Tours that cannot be made long enough pay dearly for it.
  const price = surrogate.chanceShort > LONG_ENOUGH ? steepPrice : firmPrice;
  const prices = { shortfall: price, overtime: 0 };
  let present = surrogate.layout.routes;
  let cost = objective.costOf(present, price);
  let [best, bestCost] = [present, cost];

  for (let progress = budget.used; progress < 1; progress = budget.used) {
    penalties.adjust();
    const temperature = typicalLeg * temperatureAt(COOLING, progress);
    const workBefore = surrogate.work + objective.work;
    for (let draw = 0; draw < MOVES_PER_ROUND; draw++) {
      if (!proposer.propose()) continue;
      const stake = stakeOf(surrogate, proposer.move);
      const allowed = allowedRise(temperature * (stake + penalties.scarcity), random());
      const bar = allowed - DOUBT * typicalLeg * stake * Math.log(1 - random());
      if (surrogate.riseOf(proposer.move, prices, bar) > bar) continue;
      // A try costs the same wherever it is, so those that matter less are made less often.
      if (random() ** 2 > stake) continue;
      surrogate.apply(proposer.move);
      const tried = surrogate.layout.routes;
      const triedCost = objective.costOf(tried, price);
      if (triedCost > cost + allowed) {
        surrogate.load(present);
        continue;
      }
      [present, cost] = [tried, triedCost];
      if (isLess(cost, bestCost)) [best, bestCost] = [present, cost];
    }
    budget.spend(MOVES_PER_ROUND * STEPS_PER_DRAW + surrogate.work + objective.work - workBefore);
  }
  return best;
}
