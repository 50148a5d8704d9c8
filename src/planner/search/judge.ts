import { Objective } from "../objective/objective.js";
import { playedCost } from "../objective/played-cost.js";
import { ruledTours } from "../report/ruled-tours.js";
import { isPlain, type Orders } from "../setting.js";
import { appraise, type Appraisal } from "../sketch/appraisal.js";
import { sketchOf } from "../sketch/sketch-of.js";
import { completed } from "../construction/complete.js";
import type { Search } from "./anneal.js";
import type { Budget } from "./budget.js";
import { extended } from "./starts.js";
import { scaleOf } from "./scale.js";
import { LONG_ENOUGH } from "./thermostat.js";

const JUDGED_DAYS = 300;
const STEPS_PER_SIMULATED_STOP = 400;

/** Tours with what they cost. */
export interface Entry {
  orders: Orders;
  cost: number;
}

/** Compares tours that the sketch has shaped, on the objective, as they will be once they have their last stops. */
export class Judge {
  readonly objective: Objective;
  readonly appraisal: Appraisal;
  /** What it charges for each unit that tours can expect to lack. */
  readonly price: number;

  constructor(
    private readonly search: Search,
    typical: Orders,
  ) {
    const { setting } = search;
    this.appraisal = appraise(setting, typical);
    this.objective = new Objective(setting, typical.flat(), this.appraisal.visitSeconds);
    const sketch = sketchOf(setting, this.appraisal, typical);
    // A crew that is free to go on makes up its shortfall at about the usual rate, as long as there are sites left.
    const mayRunOut =
      setting.rule === "collect" &&
      isPlain(setting) &&
      sketchOf(setting, this.appraisal, [setting.candidates]).chanceShort > LONG_ENOUGH;
    const canMakeUp = !setting.timed && !mayRunOut && (setting.quotas.length === 1 || sketch.chanceShort < 0.5);
    const { firmPrice, steepPrice } = scaleOf(setting, sketch, this.appraisal);
    this.price = canMakeUp ? firmPrice : steepPrice;
  }

  /** Whether `objective` is the true one. When a job is reached depends on those before it, which it cannot see. */
  get isExact(): boolean {
    const { rule, timed } = this.search.setting;
    return rule === "collect" || !timed;
  }

  entry(orders: Orders, budget: Budget): Entry {
    const { search, objective } = this;
    const { setting } = search;
    if (!this.isExact) {
      budget.spend(JUDGED_DAYS * STEPS_PER_SIMULATED_STOP * orders.flat().length);
      return { orders, cost: playedCost(setting, ruledTours(setting, completed(setting, orders)), JUDGED_DAYS) };
    }
    const workBefore = objective.work;
    const whole = setting.sharedQuota ? completed(setting, orders) : extended(search, this.appraisal, orders);
    const cost = objective.costOf(whole, this.price);
    budget.spend(objective.work - workBefore + 30 * Math.min(setting.candidates.length, 1500) * whole.flat().length);
    return { orders: whole, cost };
  }
}
