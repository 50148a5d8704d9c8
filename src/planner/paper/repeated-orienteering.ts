// ALG_Rep (section 3.2, Algorithm 2): a constant number of orienteering tours, each on what the others left.
import type { PaperConstants } from "../../model/plan-options.js";
import { orienteer } from "./orienteering.js";
import type { Prizes } from "./quota-tour/prizes.js";

export interface Repeated {
  /** The tours, one after another. */
  vertices: number[];
  /** The prizes that none of them took. */
  left: Prizes;
  /** The profit of the poorest of them. */
  leastProfit: number;
}

export function repeatOrienteering(prizes: Prizes, budget: number, constants: PaperConstants): Repeated {
  const taken = new Set<number>();
  let [left, leastProfit] = [prizes, Infinity];
  for (let repetition = 0; repetition < constants.repetitions; repetition++) {
    const tour = orienteer(left, budget, constants);
    leastProfit = Math.min(leastProfit, tour.profit);
    if (tour.vertices.length === 0) break;
    for (const vertex of tour.vertices) taken.add(vertex);
    left = { ...left, vertices: left.vertices.filter((vertex) => !taken.has(vertex)) };
  }
  return { vertices: [...taken], left, leastProfit };
}
