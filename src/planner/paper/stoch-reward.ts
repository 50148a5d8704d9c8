// ALG_Stoch-Reward (section 4.1, Algorithm 3): what the collect goal gives to the meta-algorithm.
import { meanOf, type Outcomes } from "../../model/outcomes.js";
import { orienteer } from "./orienteering.js";
import type { PaperGoal, Phase } from "./phase.js";
import { inUnitsOf } from "./unit-free.js";

/** The finest scale tells apart amounts of a millionth of the quota. */
const FINEST_SCALE = 20;

/** `rewards` are by vertex, and each can be positive. */
export function stochReward(rewards: readonly Outcomes[], quota: number): PaperGoal {
  // Above all that there is, no scale truncates anything, and the profits only shrink toward the tolerance.
  const everything = rewards.reduce((sum, { values }) => sum + values[values.length - 1], 0);
  const target = Math.min(quota, everything);
  // The paper's ⌊log k⌋ takes the least reward to be 1.
  const least = rewards.reduce((sofar, { values }) => Math.min(sofar, values[0] || values[1]), target);
  const lastScale = Math.min(FINEST_SCALE, Math.floor(Math.log2(inUnitsOf(least, target))));
  const profits: number[][] = [];

  return {
    profit(vertex, scale) {
      const cap = target / 2 ** scale;
      profits[scale] ??= rewards.map((reward) => inUnitsOf(cap, Math.max(meanOf(reward, cap), Number.MIN_VALUE)));
      return profits[scale][vertex];
    },
    criticalScale(phase) {
      let scale = 0;
      while (scale < lastScale && !isRich(phase, scale)) scale++;
      return scale;
    },
  };
}

/**
 * Whether, after all the repetitions, one more tour would still find enough. The proof asks two things of that tour's
 * profit T, and takes them from a 3-approximation: no tour of one budget finds over 3T, and each repetition found T − ε.
 * The bi-criteria tour gives the first with T + ε for 3T, and T is capped so that the second holds.
 */
function isRich(phase: Phase, scale: number): boolean {
  const { repetitions, richness } = phase.constants;
  // Each repetition takes at least one vertex, so these leave none.
  if (repetitions >= phase.inReach.length) return false;
  const { left, leastProfit } = phase.tourAt(scale);
  return leastProfit >= richness && orienteer(left, phase.budget, phase.constants).profit >= richness;
}
