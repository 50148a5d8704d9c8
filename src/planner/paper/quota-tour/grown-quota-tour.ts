// A heuristic ALG_k-TSP (appendix A), with no proven factor. Tours grow from a few seeds by the most profit for the
// least added length, are shortened and thinned, and grow again. Every size on the way answers some quota.
import { lengthOf } from "../network.js";
import { Insertions } from "./insertions.js";
import { profitOf, type Prizes, type PrizeTour, type QuotaTour } from "./prizes.js";
import { shortened } from "./shorten.js";
import { thinningOf } from "./thinning.js";

/** Growth from the root alone never finds a rich district beyond a poor one. Seeds far from each other do. */
const SEEDS = 4;

/** How much of the limit a tour is thinned to before each further growth. */
const THINNED_TO = [0.7, 0.9, 1];

/** A tour that the search passed through. Its vertices are worked out only if it is wanted. */
interface Stage extends Omit<PrizeTour, "vertices"> {
  vertices: () => number[];
}

export function grownQuotaTour(limit: number, prizes: Prizes): QuotaTour {
  const stages: Stage[] = [];
  for (const seed of seedsOf(limit, prizes)) {
    let tour = grow([seed], limit, prizes, stages);
    for (const share of THINNED_TO) {
      const hasAll = tour.length === prizes.vertices.length;
      tour = thin(shortened(prizes.network, tour) ?? tour, share * limit, prizes, stages);
      if (hasAll) return answering(stages, limit);
      tour = grow(tour, limit, prizes, stages);
    }
  }
  return answering(stages, limit);
}

function answering(stages: readonly Stage[], limit: number): QuotaTour {
  const fitting = stages.filter(({ length }) => length <= limit);
  return (profit) => {
    let best: Stage | undefined;
    for (const stage of fitting) if (stage.profit >= profit && stage.length < (best?.length ?? Infinity)) best = stage;
    return best && { ...best, vertices: best.vertices() };
  };
}

/** The nearest vertex, so that the least quota is met if it can be; then ever the one most worth its distance. */
function seedsOf(limit: number, { network, vertices, profits }: Prizes): Set<number> {
  const roundTrip = (a: number, b: number): number => network.leg(a, b) + network.leg(b, a);
  const fitting = vertices.filter((vertex) => roundTrip(network.root, vertex) <= limit);
  const seeds = new Set<number>();
  const addBestBy = (worth: (vertex: number) => number): void => {
    const worths = fitting.map(worth);
    seeds.add(fitting[worths.reduce((best, value, at) => (value > worths[best] ? at : best), 0)]);
  };
  const apart = (vertex: number): number => Math.min(...[...seeds].map((seed) => roundTrip(seed, vertex)));
  if (fitting.length === 0) return seeds;
  addBestBy((vertex) => -roundTrip(network.root, vertex));
  for (let count = 1; count < SEEDS; count++) addBestBy((vertex) => profits[vertex] * apart(vertex));
  return seeds;
}

/** Adds to a tour until nothing more fits, and notes each stage. */
function grow(start: readonly number[], limit: number, prizes: Prizes, stages: Stage[]): number[] {
  const [tour, added] = [[...start], [] as number[]];
  const insertions = new Insertions(prizes, tour);
  let [length, profit] = [lengthOf(prizes.network, tour), profitOf(prizes.profits, tour)];
  for (;;) {
    const count = added.length;
    stages.push({ length, profit, vertices: () => without(tour, added.slice(count)) });
    const next = insertions.insertBest(limit - length);
    if (next === undefined) return tour;
    added.push(next.vertex);
    length += next.length;
    profit += prizes.profits[next.vertex];
  }
}

/** Notes each stage of taking a tour apart, and returns the first that is no longer than `goal`, or else the last. */
function thin(tour: readonly number[], goal: number, prizes: Prizes, stages: Stage[]): number[] {
  const removed: number[] = [];
  let kept: Stage = {
    length: lengthOf(prizes.network, tour),
    profit: profitOf(prizes.profits, tour),
    vertices: () => [...tour],
  };
  let { length, profit } = kept;
  stages.push(kept);
  for (const next of thinningOf(prizes, tour)) {
    const count = removed.push(next.vertex);
    length -= next.length;
    profit -= prizes.profits[next.vertex];
    const stage = { length, profit, vertices: () => without(tour, removed.slice(0, count)) };
    stages.push(stage);
    if (kept.length > goal) kept = stage;
  }
  return kept.vertices();
}

function without(tour: readonly number[], vertices: readonly number[]): number[] {
  const gone = new Set(vertices);
  return tour.filter((vertex) => !gone.has(vertex));
}
