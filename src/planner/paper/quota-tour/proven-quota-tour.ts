// ALG_k-TSP (appendix A) with a proven ratio, for real profits in a metric: Garg's search on the multiplier of the
// prize-collecting tree, as Chudak, Roughgarden and Williamson explain it. docs/paper.md has the proof.
import { lengthOf } from "../network.js";
import type { Metric } from "./moats.js";
import { prizeTree, type PrizeTree } from "./prize-tree.js";
import { profitOf, type Prizes, type PrizeTour } from "./prizes.js";

/** (5 + 2√7) / 3 = 3.431, times `CLOSE_ENOUGH`, rounded up. */
export const PROVEN_RATIO = 3.5;

/** The search on the multiplier ends when the mix of its two trees is within this factor of the bound. */
const CLOSE_ENOUGH = 1.01;

export interface BoundedTour {
  /** At most `PROVEN_RATIO` times the bound. Undefined if the bound is above the longest that was asked for. */
  tour?: PrizeTour;
  /** No tour with the quota is shorter. */
  bound: number;
}

/** Gives up as soon as it has proven that every tour with the quota is longer than `longest`. */
export function provenQuotaTour(prizes: Prizes, quota: number, longest = Infinity): BoundedTour {
  const roundTrip = (vertex: number): number => lengthOf(prizes.network, [vertex]);
  const trips = prizes.vertices.map(roundTrip).sort((a, b) => a - b);
  const count = trips.filter((trip) => trip <= longest).length;
  const within = (nearest: number): BoundedTour => {
    const vertices = prizes.vertices.filter((vertex) => nearest > 0 && roundTrip(vertex) <= trips[nearest - 1]);
    return tourAmong({ ...prizes, vertices }, quota, trips[nearest - 1] ?? 0, longest);
  };

  // The best tour keeps to the `few` nearest vertices, or else makes at least the next one's round trip.
  let [few, many, inner, outer] = [0, count, within(0), within(count)];
  if (outer.bound > (trips[count - 1] ?? -1))
    return { ...outer, bound: Math.min(outer.bound, trips[count] ?? Infinity) };
  while (few + 1 < many) {
    const middle = (few + many) >> 1;
    const found = within(middle);
    if (found.bound > trips[middle - 1]) [few, inner] = [middle, found];
    else [many, outer] = [middle, found];
  }
  return inner.bound < trips[few] ? inner : { tour: outer.tour, bound: trips[few] };
}

/** A tree, with the multiplier that gave it: each vertex's penalty over its profit. */
interface Trial extends PrizeTree {
  multiplier: number;
  profit: number;
}

/** Here the tour is at most `PROVEN_RATIO` times the larger of the bound and the `farthest` round trip. */
function tourAmong(
  { network, vertices, profits }: Prizes,
  quota: number,
  farthest: number,
  longest: number,
): BoundedTour {
  const weights = vertices.map((vertex) => profits[vertex]);
  const all = profitOf(profits, vertices);
  if (all < quota) return { bound: Infinity };
  let bound = quota * leastLengthPerProfit({ network, vertices, profits });
  if (bound > longest) return { bound };
  const at = [...vertices, network.root];
  // A leg includes the stop at its end. Sharing each stop between its two legs changes no tour's length.
  const metric: Metric = {
    root: vertices.length,
    edge: (a, b) => (network.leg(at[a], at[b]) + network.leg(at[b], at[a])) / 2,
  };
  const trial = (multiplier: number): Trial => {
    const tree = prizeTree(
      metric,
      weights.map((weight) => multiplier * weight),
    );
    bound = Math.max(bound, 2 * (tree.dual - multiplier * (all - quota)));
    return {
      ...tree,
      multiplier,
      profit: profitOf(
        weights,
        tree.points.toSorted((a, b) => a - b),
      ),
    };
  };

  let poor: Trial = { points: [], length: 0, dual: 0, multiplier: 0, profit: 0 };
  let rich = trial(farthest / weights.reduce((a, b) => Math.min(a, b), Infinity));
  while (bound <= longest && mixedLength(poor, rich, quota) > CLOSE_ENOUGH * Math.max(bound, farthest)) {
    const middle = Math.sqrt(poor.multiplier) * Math.sqrt(rich.multiplier) || rich.multiplier / 16;
    if (middle <= poor.multiplier || middle >= rich.multiplier) break;
    const tree = trial(middle);
    if (tree.profit >= quota) rich = tree;
    else poor = tree;
  }
  if (bound > longest) return { bound };

  const [alone, joined] = [rich.points, [...poor.points, ...topUp(metric, weights, poor, rich, quota)]]
    .map((points) => points.map((point) => vertices[point]))
    .map((tour) => ({
      vertices: tour,
      length: lengthOf(network, tour),
      profit: Math.max(quota, profitOf(profits, tour)),
    }));
  return { tour: joined.length < alone.length ? joined : alone, bound };
}

/** Every vertex is entered by some leg. That alone mostly rules out a quota, and spares the trees. */
function leastLengthPerProfit({ network: { root, leg }, vertices, profits }: Prizes): number {
  let least = Infinity;
  for (const to of vertices) {
    let entry = leg(root, to);
    for (const from of vertices) if (from !== to) entry = Math.min(entry, leg(from, to));
    least = Math.min(least, entry / profits[to]);
  }
  return least;
}

/** The mean of the two trees' lengths, in the shares in which the mean of their profits is the quota. */
function mixedLength(poor: Trial, rich: Trial, quota: number): number {
  return poor.length + ((rich.length - poor.length) * (quota - poor.profit)) / (rich.profit - poor.profit);
}

/** The shortest stretch, of the ring through the rich tree's own points, that brings the poor tree up to the quota. */
function topUp({ edge }: Metric, weights: readonly number[], poor: Trial, rich: Trial, quota: number): number[] {
  const taken = new Set(poor.points);
  const ring = rich.points.filter((point) => !taken.has(point));
  const twice = [...ring, ...ring];
  let best = { first: 0, end: ring.length, length: Infinity };
  for (let first = 0; first < ring.length; first++) {
    let [end, length, profit] = [first + 1, 0, poor.profit + weights[ring[first]]];
    for (; profit < quota && end < first + ring.length; end++) {
      length += edge(twice[end - 1], twice[end]);
      profit += weights[twice[end]];
    }
    if (length < best.length) best = { first, end, length };
  }
  return twice.slice(best.first, best.end);
}
