// ALG_Stoch-Cost (section 5.1, Algorithm 4): what the complete goal gives to the meta-algorithm. Its probing stage,
// the two Selection-Processes, is in src/rules.
import { chanceOfFitting } from "./dynamic-program.js";
import { chanceOfAtMost, type JobCost } from "./job-cost.js";
import type { PaperGoal, Phase } from "./phase.js";
import { inUnitsOf } from "./unit-free.js";

/** A scale is judged by how many of its jobs fit this many budgets, with this chance. */
const COST_BUDGETS = 3;
const CHANCE_ENOUGH = 0.2;

/** `costs` are by vertex. */
export function stochCost(costs: readonly JobCost[], quota: number): PaperGoal {
  /** Ỹ(i, j), if that is above `toBeat`. More jobs than the quota are of no use, and are not counted. */
  const countAt = (phase: Phase, scale: number, toBeat: number): number => {
    const jobs = phase.withScaleBefore(scale).map((vertex) => costs[vertex]);
    return jobsThatFit(jobs, COST_BUDGETS * phase.budget, toBeat, quota);
  };

  return {
    profit: (vertex, scale, budget) => inUnitsOf(1, chanceOfAtMost(costs[vertex], budget / 2 ** scale)),
    criticalScale(phase) {
      const lastScale = Math.floor(Math.log2(phase.budget * costs.length));
      let critical = 0;
      let most: number | undefined;
      for (let scale = 1; scale <= lastScale && most !== quota; scale++) {
        // A vertex with no profit at one scale has none at the next, and a subset of the best tour cannot beat it.
        const best = new Set(phase.withScaleBefore(critical));
        const isInBest = (vertex: number): boolean => best.has(vertex);
        if (phase.tourAt(scale - 1).vertices.every(isInBest) && phase.prizesAt(scale).vertices.every(isInBest)) break;
        if (phase.withScaleBefore(scale).every(isInBest)) continue;
        most ??= countAt(phase, 0, 0);
        const count = countAt(phase, scale, most);
        if (count > most) [critical, most] = [scale, count];
      }
      return critical;
    },
  };
}

/**
 * The Ỹ of Lemma 11, kept between `least` and `most`: no more jobs fit `budget` with chance 0.2, and this many fit
 * twice the budget with that chance.
 */
export function jobsThatFit(jobs: readonly JobCost[], budget: number, least: number, most: number): number {
  const fit = (count: number): boolean => chanceOfFitting(jobs, count, budget) >= CHANCE_ENOUGH;
  let [enough, tooMany] = [least, Math.min(most, jobs.length) + 1];
  // The steps begin small: most scales do not beat the best so far, and a count far too high is the dearest to try.
  for (let step = 1; enough + 1 < tooMany; step *= 2) {
    const count = Math.min(enough + step, (enough + tooMany) >> 1);
    if (fit(count)) enough = count;
    else tooMany = count;
  }
  return enough;
}
