// A heuristic ALG_k-TSP (appendix A), with no proven factor. Tours grow from a few seeds by the most profit for the
// least added length, and every size that they pass through is an answer to some quota.
import { lengthOf } from "../network.js";
import { Insertions } from "./insertions.js";
import { profitOf, type Prizes, type PrizeTour, type QuotaTour } from "./prizes.js";
import { shortened } from "./shorten.js";

/** Growth from the root alone never finds a rich district beyond a poor one. Seeds far from each other do. */
const SEEDS = 4;

/** Each shortening makes room for more vertices, and less room than the one before. */
const SHORTENINGS = 3;

/** The first `size` vertices that went into `tour`, in its order. */
interface Stage {
  tour: readonly number[];
  added: readonly number[];
  size: number;
  length: number;
  profit: number;
}

export function grownQuotaTour(limit: number, prizes: Prizes): QuotaTour {
  const stages: Stage[] = [];
  for (const seed of seedsOf(prizes)) {
    const tour = grow(seed, limit, prizes, stages);
    if (tour.length === prizes.vertices.length) break;
  }
  return (profit) => {
    let best: Stage | undefined;
    for (const stage of stages) if (stage.profit >= profit && stage.length < (best?.length ?? Infinity)) best = stage;
    return best && tourAt(best);
  };
}

/** The nearest vertex, so that the least quota is always met if it can be; then ever the one most worth its distance. */
function* seedsOf({ network: { root, leg }, vertices, profits }: Prizes): Generator<number> {
  const apart = vertices.map((vertex) => leg(root, vertex) + leg(vertex, root));
  let at = apart.reduce((best, length, index) => (length < apart[best] ? index : best), 0);
  for (let count = 0; count < SEEDS; count++) {
    const seed = vertices[at];
    yield seed;
    vertices.forEach((vertex, index) => (apart[index] = Math.min(apart[index], leg(seed, vertex) + leg(vertex, seed))));
    const worth = (index: number): number => profits[vertices[index]] * apart[index];
    at = vertices.reduce((best, _, index) => (worth(index) > worth(best) ? index : best), 0);
  }
}

/** Grows one tour until nothing more fits, and notes each of its stages. */
function grow(seed: number, limit: number, prizes: Prizes, stages: Stage[]): readonly number[] {
  const { network, profits } = prizes;
  let tour = [seed];
  for (let round = 0; round <= SHORTENINGS; round++) {
    const added = [...tour];
    let length = lengthOf(network, tour);
    let profit = profitOf(profits, tour);
    if (length > limit) return [];
    const insertions = new Insertions(prizes, tour);
    stages.push({ tour, added, size: added.length, length, profit });
    for (let next = insertions.insertBest(limit - length); next; next = insertions.insertBest(limit - length)) {
      length += next.length;
      profit += profits[next.vertex];
      stages.push({ tour, added, size: added.push(next.vertex), length, profit });
    }
    const shorter = shortened(network, tour);
    if (shorter === undefined) break;
    tour = shorter;
  }
  return tour;
}

function tourAt({ tour, added, size, length, profit }: Stage): PrizeTour {
  const members = new Set(added.slice(0, size));
  return { vertices: tour.filter((vertex) => members.has(vertex)), length, profit };
}
