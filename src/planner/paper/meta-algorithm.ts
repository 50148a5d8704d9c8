// The pre-processing stage of ALG_Meta (section 3.1, Algorithm 1), which both goals share.
import type { PaperConstants } from "../../model/plan-options.js";
import type { Network } from "./network.js";
import { Phase, type PaperGoal } from "./phase.js";

/**
 * Yields Π(0), Π(1), ..., of which some may be empty. The paper's loop has no end; this one ends with the vertices,
 * each of which must have a round trip, and a profit once the budget is large enough.
 */
export function* phaseTours(network: Network, goal: PaperGoal, constants: PaperConstants): Generator<number[]> {
  let unvisited = Array.from({ length: network.root }, (_, vertex) => vertex);
  for (let budget = 1; unvisited.length > 0; budget *= constants.growth) {
    const phase = new Phase(network, goal, constants, budget, unvisited);
    const tour = phase.inReach.length > 0 ? phase.withScaleBefore(goal.criticalScale(phase)) : [];
    const visited = new Set(tour);
    unvisited = unvisited.filter((vertex) => !visited.has(vertex));
    yield tour;
  }
}
