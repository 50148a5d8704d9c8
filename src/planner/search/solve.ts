import { seededRandom } from "../../model/random.js";
import { completed } from "../construction/complete.js";
import { bestSubsetOrder, fitsSubsetOrder } from "../exact/best-subset-order.js";
import { countOfOrders, everyOrder } from "../exact/every-order.js";
import { hasExactObjective, Objective } from "../objective/objective.js";
import { playedCost } from "../objective/played-cost.js";
import { ruledTours } from "../report/ruled-tours.js";
import type { Orders, Setting } from "../setting.js";
import { faceValue } from "../sketch/appraisal.js";
import type { Budget } from "./budget.js";
import { Neighbours } from "./neighbours.js";
import { race } from "./race.js";

/** Up to this many ways to drive a problem, all are tried: by recursion, or by playing a day that is known. */
const MOST_SCORED_ORDERS = 15_000;
const MOST_PLAYED_ORDERS = 2000;

/** The best tours that can be found within the budget, ready to hand out. `starts` are worth trying first. */
export function solve(setting: Setting, seed: number, budget: Budget, starts: readonly Orders[] = []): Orders {
  if (setting.candidates.length === 0) return setting.shifts.map(() => []);
  if (fitsSubsetOrder(setting)) return completed(setting, [bestSubsetOrder(setting)]);
  const isExact = hasExactObjective(setting);
  if (countOfOrders(setting) <= (isExact ? MOST_SCORED_ORDERS : setting.hasKnownJobs ? MOST_PLAYED_ORDERS : 0)) {
    return completed(setting, bestOfAll(setting));
  }
  const search = { setting, neighbours: new Neighbours(setting), random: seededRandom(seed) };
  return completed(setting, race(search, starts, budget));
}

function bestOfAll(setting: Setting): Orders {
  const objective = new Objective(setting, setting.candidates, faceValue(setting).visitSeconds);
  let best: Orders = [];
  let least = Infinity;
  for (const orders of everyOrder(setting)) {
    const cost = hasExactObjective(setting)
      ? objective.costOf(orders)
      : playedCost(setting, ruledTours(setting, orders), 1);
    // The price of a shortfall can dwarf the time, so a tie is far closer here than it is elsewhere.
    if (cost < least * (1 - 1e-14)) [best, least] = [orders, cost];
  }
  return best;
}
