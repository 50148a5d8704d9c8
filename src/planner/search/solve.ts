import { seededRandom } from "../../model/random.js";
import { completed } from "../construction/complete.js";
import { bestSubsetOrder, fitsSubsetOrder } from "../exact/best-subset-order.js";
import { everyOrder, fitsEveryOrder } from "../exact/every-order.js";
import { Objective } from "../objective/objective.js";
import type { Orders, Setting } from "../setting.js";
import { faceValue } from "../sketch/appraisal.js";
import type { Budget } from "./budget.js";
import { Neighbours } from "./neighbours.js";
import { race } from "./race.js";

/** The best tours that can be found within the budget, ready to hand out. `starts` are worth trying first. */
export function solve(setting: Setting, seed: number, budget: Budget, starts: readonly Orders[] = []): Orders {
  if (setting.candidates.length === 0) return setting.shifts.map(() => []);
  if (fitsSubsetOrder(setting)) return completed(setting, [bestSubsetOrder(setting)]);
  if (fitsEveryOrder(setting) && hasExactObjective(setting)) return completed(setting, bestOfAll(setting));
  const search = { setting, neighbours: new Neighbours(setting), random: seededRandom(seed) };
  return completed(setting, race(search, starts, budget));
}

function hasExactObjective({ rule, timed, sharedQuota }: Setting): boolean {
  return rule === "collect" || (rule === "onTheSpot" && !timed && !sharedQuota);
}

function bestOfAll(setting: Setting): Orders {
  const objective = new Objective(setting, setting.candidates, faceValue(setting).visitSeconds);
  let best: Orders = [];
  let least = Infinity;
  for (const orders of everyOrder(setting)) {
    const cost = objective.costOf(orders);
    // The price of a shortfall can dwarf the time, so a tie is far closer here than it is elsewhere.
    if (cost < least * (1 - 1e-14)) [best, least] = [orders, cost];
  }
  return best;
}
