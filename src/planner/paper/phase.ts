// One phase of the meta-algorithm (section 3.1): its budget, and the tour Π(i, j) of each of its scales.
import type { PaperConstants } from "../../model/plan-options.js";
import { lengthOf, type Network } from "./network.js";
import type { Prizes } from "./quota-tour/prizes.js";
import { repeatOrienteering, type Repeated } from "./repeated-orienteering.js";

/** All that Stoch-Reward and Stoch-Cost differ in while their tours are built. */
export interface PaperGoal {
  /** The mean of a vertex's random variable, truncated at this scale: the paper's w, from 0 to 1. */
  profit(vertex: number, scale: number, budget: number): number;
  criticalScale(phase: Phase): number;
}

/** A scale's tour is built when it is first asked for: most scales can be ruled out without. */
export class Phase {
  /** The unvisited vertices that one tour of this phase can reach. */
  readonly inReach: readonly number[];
  private readonly tours = new Map<number, Repeated>();

  /** `budget` is γ^i, in the network's units. */
  constructor(
    private readonly network: Network,
    private readonly goal: PaperGoal,
    readonly constants: PaperConstants,
    readonly budget: number,
    unvisited: readonly number[],
  ) {
    this.inReach = unvisited.filter((vertex) => lengthOf(network, [vertex]) <= constants.stretch * budget);
  }

  prizesAt(scale: number): Prizes {
    const profits = new Float64Array(this.network.root);
    for (const vertex of this.inReach) profits[vertex] = this.goal.profit(vertex, scale, this.budget);
    return { network: this.network, vertices: this.inReach.filter((vertex) => profits[vertex] > 0), profits };
  }

  tourAt(scale: number): Repeated {
    const tour = this.tours.get(scale) ?? repeatOrienteering(this.prizesAt(scale), this.budget, this.constants);
    this.tours.set(scale, tour);
    return tour;
  }

  /** Π(i, j) ∪ Π(i, j − 1). A vertex that is in both is visited once. */
  withScaleBefore(scale: number): number[] {
    const before = scale > 0 ? this.tourAt(scale - 1).vertices : [];
    return [...new Set([...this.tourAt(scale).vertices, ...before])];
  }
}
