import type { Distribution } from "../model/distribution.js";
import { outcomesOf, type Outcomes } from "../model/outcomes.js";
import { compact, type Atom } from "./shapes/compact.js";
import { sumOf } from "./statistics.js";

/** What a crew has found at a site today, beside what the site holds on a day of level 1. */
export interface Find {
  demand: Distribution;
  value: number;
  /** More was left behind. */
  atLeast?: boolean;
}

const MOST_VALUES = 32;
/** A find never equals one of a distribution's values, so each stands for those about a tenth around it, at least. */
const LEAST_BLUR = 0.1;
/** One find in fifty is taken to be a slip, which may be off by a factor of five. So no one find settles the day. */
const [CHANCE_OF_SLIP, SLIP_BLUR] = [0.02, Math.log(5)];
/** The logistic curve of this scale has a deviation of 1. */
const LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;
/** A level that has become less likely than this is not worth planning for. */
const LEAST_CHANCE = 1e-4;

/** The day's level given the finds so far, by Bayes' rule. */
export function dayLevelSoFar(prior: Distribution, finds: readonly Find[]): Outcomes {
  const { values: levels, probabilities } = outcomesOf(prior);
  const logWeights = probabilities.map(Math.log);
  for (const find of finds) {
    const likelihoods = levels.map(likelihoodOf(find));
    // A find that no level explains says nothing of which it is.
    if (likelihoods.some((likelihood) => likelihood > 0)) {
      likelihoods.forEach((likelihood, index) => (logWeights[index] += Math.log(likelihood || Number.MIN_VALUE)));
    }
  }
  const most = Math.max(...logWeights);
  const weights = logWeights.map((logWeight) => Math.exp(logWeight - most));
  return outcomesOf({ values: levels, probabilities: weights.map((weight) => (weight < LEAST_CHANCE ? 0 : weight)) });
}

/** Amounts are compared by their logarithms, since a level multiplies them. An empty site is empty at any level. */
function likelihoodOf({ demand, value, atLeast }: Find): (level: number) => number {
  const { values, probabilities } = outcomesOf(demand);
  const all = values.map((amount, index) => ({ value: amount, weight: probabilities[index] }));
  const amounts = compact(all, MOST_VALUES).filter((atom) => atom.value > 0);
  const chanceOfSome = sumOf(amounts, ({ weight }) => weight);
  if (value === 0) return (level) => (atLeast || level === 0 ? 1 : Math.max(CHANCE_OF_SLIP, 1 - chanceOfSome));

  const blur = Math.max(LEAST_BLUR, logSpreadOf(amounts, chanceOfSome) / 2);
  function kernel(gap: number, deviation: number): number {
    const scale = deviation * LOGISTIC_SCALE;
    const chanceOfMore = 1 / (1 + Math.exp(gap / scale));
    return atLeast ? chanceOfMore : (chanceOfMore * (1 - chanceOfMore)) / scale;
  }
  return (level) =>
    sumOf(amounts, (atom) => {
      const gap = Math.log(value / (level * atom.value));
      return atom.weight * ((1 - CHANCE_OF_SLIP) * kernel(gap, blur) + CHANCE_OF_SLIP * kernel(gap, SLIP_BLUR));
    });
}

function logSpreadOf(amounts: readonly Atom[], total: number): number {
  const mean = sumOf(amounts, ({ value, weight }) => weight * Math.log(value)) / total;
  return Math.sqrt(sumOf(amounts, ({ value, weight }) => weight * (Math.log(value) - mean) ** 2) / total) || 0;
}
