// Local search on one tour's length, for the heuristic ALG_k-TSP (appendix A). Legs may be asymmetric.
import { lengthOf, type Network } from "../network.js";

/** Later passes gain little. */
const MOST_PASSES = 4;

/** A move reaches this many stops along the tour, so that a pass over a long one is not quadratic. */
const REACH = 100;

/** A gain below this share of the length is rounding. */
const LEAST_GAIN = 1e-9;

/** The same vertices in a shorter order, or undefined if no reversal or move of one vertex finds one. */
export function shortened(network: Network, vertices: readonly number[]): number[] | undefined {
  const ring = [network.root, ...vertices, network.root];
  const leastGain = LEAST_GAIN * lengthOf(network, vertices);
  let passes = 0;
  while (
    passes < MOST_PASSES &&
    reverseStretches(network, ring, leastGain) + moveVertices(network, ring, leastGain) > 0
  ) {
    passes++;
  }
  return passes > 0 ? ring.slice(1, -1) : undefined;
}

/** 2-opt. Returns how many reversals it made. */
function reverseStretches({ leg }: Network, ring: number[], leastGain: number): number {
  let changes = 0;
  for (let first = 1; first < ring.length - 2; first++) {
    let gainInside = 0;
    for (let last = first + 1; last < Math.min(ring.length - 1, first + REACH); last++) {
      gainInside += leg(ring[last - 1], ring[last]) - leg(ring[last], ring[last - 1]);
      const cut = leg(ring[first - 1], ring[first]) + leg(ring[last], ring[last + 1]);
      const joined = leg(ring[first - 1], ring[last]) + leg(ring[first], ring[last + 1]);
      if (gainInside + cut - joined <= leastGain) continue;
      ring.splice(first, last - first + 1, ...ring.slice(first, last + 1).reverse());
      gainInside = -gainInside;
      changes++;
    }
  }
  return changes;
}

/** Moves each vertex to the leg where it adds least. Returns how many it moved. */
function moveVertices({ leg }: Network, ring: number[], leastGain: number): number {
  const detour = (from: number, via: number, to: number): number => leg(from, via) + leg(via, to) - leg(from, to);
  let changes = 0;
  for (let at = 1; at < ring.length - 1; at++) {
    const vertex = ring[at];
    let least = detour(ring[at - 1], vertex, ring[at + 1]) - leastGain;
    let best = at;
    for (let before = Math.max(1, at - REACH); before < Math.min(ring.length, at + REACH); before++) {
      if (before === at || before === at + 1) continue;
      const added = detour(ring[before - 1], vertex, ring[before]);
      if (added < least) [least, best] = [added, before];
    }
    if (best === at) continue;
    ring.splice(at, 1);
    ring.splice(best > at ? best - 1 : best, 0, vertex);
    changes++;
  }
  return changes;
}
