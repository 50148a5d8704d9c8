import { seededRandom } from "../../model/random.js";
import { completed } from "../construction/complete.js";
import { completedWhileItPays } from "../construction/paying-stops.js";
import { bestSubsetOrder, fitsSubsetOrder } from "../exact/best-subset-order.js";
import { countOfOrders, everyOrder } from "../exact/every-order.js";
import { hasExactObjective, Objective } from "../objective/objective.js";
import { playedCost } from "../objective/played-cost.js";
import { rulesForKnownJobs } from "../report/ruled-tours.js";
import type { Orders, Setting } from "../setting.js";
import { faceValue } from "../sketch/appraisal.js";
import type { Budget } from "./budget.js";
import { descents } from "./descents.js";
import { Neighbours } from "./neighbours.js";
import { race } from "./race.js";

/** Up to this many ways to drive a problem, all are tried: by recursion, or by playing a day that is known. */
const MOST_SCORED_ORDERS = 15_000;
const MOST_PLAYED_ORDERS = 2000;
/** The recursion for jobs is so quick that up to this many sites are searched on it alone. */
const FEW_JOBS = 16;

/** The best tours that can be found within the budget, ready to hand out. `starts` are worth trying first. */
export function solve(setting: Setting, seed: number, budget: Budget, starts: readonly Orders[] = []): Orders {
  if (setting.candidates.length === 0) return setting.shifts.map(() => []);
  if (fitsSubsetOrder(setting)) return completed(setting, [bestSubsetOrder(setting)]);
  if (triesEveryOrder(setting)) {
    const costOf = trueCostIn(setting);
    return completedWhileItPays(setting, bestOfAll(setting, costOf), costOf);
  }
  const search = { setting, neighbours: new Neighbours(setting), random: seededRandom(seed) };
  const hasFewJobs =
    setting.rule === "onTheSpot" && hasExactObjective(setting) && setting.candidates.length <= FEW_JOBS;
  const orders = hasFewJobs ? descents(search, starts, budget) : race(search, starts, budget);
  const isPriced = setting.problem.shortfallSecondsPerUnit !== undefined && hasExactObjective(setting);
  return isPriced ? completedWhileItPays(setting, orders, trueCostIn(setting)) : completed(setting, orders);
}

export function triesEveryOrder(setting: Setting): boolean {
  const most = hasExactObjective(setting) ? MOST_SCORED_ORDERS : setting.hasKnownJobs ? MOST_PLAYED_ORDERS : 0;
  return countOfOrders(setting) <= most;
}

/** For a setting that has an exact objective, or known jobs. */
function trueCostIn(setting: Setting): (orders: Orders) => number {
  if (!hasExactObjective(setting)) {
    return (orders) => Math.min(...rulesForKnownJobs(setting, orders).map((tours) => playedCost(setting, tours, 1)));
  }
  const objective = new Objective(setting, setting.candidates, faceValue(setting).visitSeconds);
  return (orders) => objective.costOf(orders);
}

function bestOfAll(setting: Setting, costOf: (orders: Orders) => number): Orders {
  let best: Orders = [];
  let least = Infinity;
  for (const orders of everyOrder(setting)) {
    const cost = costOf(orders);
    // The price of a shortfall can dwarf the time, so a tie is far closer here than it is elsewhere.
    if (cost < least * (1 - 1e-14)) [best, least] = [orders, cost];
  }
  return best;
}
