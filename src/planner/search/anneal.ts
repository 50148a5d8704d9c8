import type { Random } from "../../model/random.js";
import type { Budget } from "../budget.js";
import type { CostEvaluator } from "../cost/cost-evaluator.js";
import { surrogateOf } from "../cost/surrogates/surrogate-of.js";
import { costOf, LONG_ENOUGH } from "../cost/surrogates/surrogate.js";
import { goalOf } from "../goals/goal-of.js";
import type { Instance, Routes } from "../instance.js";
import { isLess } from "../ranking.js";
import { allowedRise, stakeOf, temperatureAt, type Cooling } from "./acceptance.js";
import type { Neighbours } from "./neighbours.js";
import { PenaltyManager } from "./penalty-manager.js";
import { Proposer, STEPS_PER_DRAW } from "./proposer.js";

const MOST_BOLDNESS = 0.85;
/** A shift that is full would freeze its tour, so during a run a crew may go over by this share, at a price. */
const LEEWAY = 0.15;
/** A tour that is shaken at full heat needs this many steps, times its stops squared, to settle. With fewer, it gets less. */
const STEPS_TO_SETTLE = { rough: 1000, close: 100 };
const MOVES_PER_ROUND = 200;

/** What every part of one search shares. */
export interface Search {
  instance: Instance;
  neighbours: Neighbours;
  random: Random;
}

/**
 * Simulated annealing on a surrogate. Returns the best tours that kept to the limits, or else the last. With an
 * `evaluator`, it is on its close surrogate wherever that fits, at its price for a shortfall.
 */
export function anneal(
  { instance, neighbours, random }: Search,
  start: Routes,
  cooling: Cooling,
  budget: Budget,
  evaluator?: CostEvaluator,
): Routes {
  const close = evaluator?.waves?.surrogateOf(start);
  const appraisal = goalOf(instance).appraise(start, close ? 0 : MOST_BOLDNESS * random());
  const surrogate = close ?? surrogateOf(instance, appraisal, start, LEEWAY);
  const proposer = new Proposer(surrogate.layout, neighbours, instance.candidates, random);
  const stepsToSettle = STEPS_TO_SETTLE[close ? "close" : "rough"] * Math.max(...surrogate.layout.lengths) ** 2;
  const heat = Math.min(1, budget.steps / stepsToSettle) || 0;
  const schedule = { ...cooling, from: Math.max(cooling.to, heat * cooling.from) };
  const penalties = new PenaltyManager(instance, surrogate, appraisal);
  // The fair price is far too low for an amount that is truly lacking, since much of a large find is wasted on it.
  if (evaluator && close) penalties.holdPrice(evaluator.price);
  const { prices, finalPrices } = penalties;
  let best: Routes | undefined;
  let bestCost = Infinity;

  for (let progress = budget.used; progress < 1; progress = budget.used) {
    penalties.adjust();
    const temperature = penalties.scale.typicalLeg * temperatureAt(schedule, progress);
    const workBefore = surrogate.work;
    for (let draw = 0; draw < MOVES_PER_ROUND; draw++) {
      if (!proposer.propose()) continue;
      const allowed = allowedRise(temperature * (stakeOf(surrogate, proposer.move) + penalties.scarcity), random());
      if (surrogate.riseOf(proposer.move, prices, allowed) > allowed) continue;
      surrogate.apply(proposer.move);
      const isFit = surrogate.overtime === 0 && (surrogate.mayFallShort || surrogate.chanceShort <= LONG_ENOUGH);
      if (progress > 0.5 && isFit && isLess(costOf(surrogate, finalPrices), bestCost)) {
        [best, bestCost] = [surrogate.layout.routes, costOf(surrogate, finalPrices)];
      }
    }
    budget.spend(MOVES_PER_ROUND * STEPS_PER_DRAW + surrogate.work - workBefore);
  }
  return best ?? surrogate.layout.routes;
}
