// The input and the output of Orienteering (section 2.3) and of the k-TSP routine under it (appendix A).
import type { Network } from "../network.js";

/** Profits to be had on a network. */
export interface Prizes {
  network: Network;
  /** The vertices that a tour may visit, in rising order. Each has a positive profit. */
  vertices: readonly number[];
  /** The paper's w, by vertex. */
  profits: ArrayLike<number>;
}

/** A tour from the root through `vertices` and back. */
export interface PrizeTour {
  vertices: readonly number[];
  length: number;
  profit: number;
}

/** The paper's ALG_k-TSP: the shortest tour that it knows with at least this profit, if it knows one. */
export type QuotaTour = (profit: number) => PrizeTour | undefined;

export function profitOf(profits: ArrayLike<number>, vertices: readonly number[]): number {
  return vertices.reduce((sum, vertex) => sum + profits[vertex], 0);
}
