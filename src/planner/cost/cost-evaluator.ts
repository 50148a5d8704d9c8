import { faceValue, type Appraisal } from "../appraisal.js";
import type { Budget } from "../budget.js";
import { completed } from "../construction/complete.js";
import { goalOf } from "../goals/goal-of.js";
import { isCertain, isPlain, type Instance, type Routes } from "../instance.js";
import { daysToTry, type Day } from "./days.js";
import { ExactCost, type RoutesCost } from "./exact-cost.js";
import { scaleOf } from "./scale.js";
import { daysWithin, simulatedCost, stepsPerDay } from "./simulated-cost.js";
import { surrogateOf } from "./surrogates/surrogate-of.js";
import { LONG_ENOUGH } from "./surrogates/surrogate.js";
import { WaveFitter } from "./surrogates/waves/wave-fitter.js";
import { UnloadingCost } from "./unloading-cost.js";

const PLAYED_DAYS = 300;
/** A search compares at least about this many routes. */
const COMPARISONS = 8;

/** Routes with what they cost. */
export interface Entry {
  routes: Routes;
  cost: number;
}

/** Chooses how an instance is priced, and compares the routes that a search has shaped on a surrogate. */
export class CostEvaluator {
  readonly appraisal: Appraisal;
  /** What it charges for each unit that routes can expect to lack. */
  readonly price: number;
  /** The close surrogate, where one fits. */
  readonly waves: WaveFitter | undefined;
  /** A cost that is truer than the rough surrogate, and quick enough to search on. */
  readonly finer: RoutesCost | undefined;
  private readonly exact: RoutesCost | undefined;
  private readonly days: readonly Day[];

  /** `extended` gives routes the stops that they will need past the surrogate's end. */
  constructor(
    private readonly instance: Instance,
    typical: Routes,
    budget: Budget,
    private readonly extended: (appraisal: Appraisal, routes: Routes) => Routes,
  ) {
    const goal = goalOf(instance);
    this.appraisal = goal.appraise(typical);
    if (goal.keepsToTimetable) this.exact = new ExactCost(instance, typical.flat(), this.appraisal.visitSeconds);
    else if (UnloadingCost.fits(instance)) this.exact = new UnloadingCost(instance);
    this.finer = isCertain(instance) ? undefined : this.exact;
    this.waves = WaveFitter.of(instance, typical);
    this.days = this.exact ? [] : daysToTry(instance, daysWithin(budget, instance, typical, PLAYED_DAYS, COMPARISONS));
    const surrogate = surrogateOf(instance, this.appraisal, typical);
    // A crew that is free to go on makes up its shortfall at about the usual rate, as long as there are sites left.
    const mayRunOut =
      isPlain(instance) && surrogateOf(instance, faceValue(instance), [instance.candidates]).chanceShort > LONG_ENOUGH;
    const canMakeUp =
      !surrogate.mayFallShort && !mayRunOut && (instance.quotas.length === 1 || surrogate.chanceShort < 0.5);
    const { firmPrice, steepPrice } = scaleOf(instance, surrogate, this.appraisal);
    this.price = canMakeUp ? firmPrice : steepPrice;
  }

  /** The cost of routes as they will be once they have their last stops. */
  entry(routes: Routes, budget: Budget): Entry {
    const { instance, exact, days } = this;
    if (exact === undefined) {
      budget.spend(days.length * stepsPerDay(instance, routes));
      return { routes, cost: simulatedCost(instance, goalOf(instance).rulesFor(completed(instance, routes)), days) };
    }
    const workBefore = exact.work;
    const whole = instance.sharedQuota ? completed(instance, routes) : this.extended(this.appraisal, routes);
    const cost = exact.costOf(whole, this.price);
    budget.spend(exact.work - workBefore + 30 * Math.min(instance.candidates.length, 1500) * whole.flat().length);
    return { routes: whole, cost };
  }
}
