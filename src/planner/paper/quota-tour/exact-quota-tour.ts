// ALG_k-TSP (appendix A) with ρ = 1: Held and Karp's dynamic program over the subsets of a few vertices.
import type { Prizes, QuotaTour } from "./prizes.js";

/** A set of vertices, as bits that index `Prizes.vertices`, with the best way round it. */
interface RoundTrip {
  set: number;
  last: number;
  length: number;
  profit: number;
}

export function exactQuotaTour(limit: number, prizes: Prizes): QuotaTour {
  const { vertices } = prizes;
  const { trips, before } = roundTripsWithin(limit, prizes);
  return (profit) => {
    let best: RoundTrip | undefined;
    for (const trip of trips) if (trip.profit >= profit && trip.length < (best?.length ?? Infinity)) best = trip;
    if (best === undefined) return undefined;
    const backwards: number[] = [];
    for (let { set, last } = best; set > 0;) {
      backwards.push(vertices[last]);
      [set, last] = [set ^ (1 << last), before[set * vertices.length + last]];
    }
    return { vertices: backwards.reverse(), length: best.length, profit: best.profit };
  };
}

/** `before[set × size + last]` is the last vertex but one on the shortest path through `set` that ends at `last`. */
function roundTripsWithin(limit: number, prizes: Prizes): { trips: RoundTrip[]; before: Uint8Array } {
  const { network, vertices, profits } = prizes;
  const { root, leg } = network;
  const size = vertices.length;
  const paths = new Float64Array(size << size).fill(Infinity);
  const before = new Uint8Array(size << size);
  const profitOfSet = new Float64Array(1 << size);
  const trips: RoundTrip[] = [];
  vertices.forEach((vertex, first) => (paths[(size << first) + first] = leg(root, vertex)));

  for (let set = 1; set < 1 << size; set++) {
    const highest = 31 - Math.clz32(set);
    profitOfSet[set] = profitOfSet[set ^ (1 << highest)] + profits[vertices[highest]];
    let length = Infinity;
    let bestLast = 0;
    for (let last = 0; last <= highest; last++) {
      const path = paths[set * size + last];
      if (path > limit) continue;
      const closed = path + leg(vertices[last], root);
      if (closed < length) [length, bestLast] = [closed, last];
      for (let next = 0; next < size; next++) {
        if (set & (1 << next)) continue;
        const state = (set | (1 << next)) * size + next;
        const longer = path + leg(vertices[last], vertices[next]);
        if (longer >= paths[state]) continue;
        paths[state] = longer;
        before[state] = last;
      }
    }
    if (length <= limit) trips.push({ set, last: bestLast, length, profit: profitOfSet[set] });
  }
  return { trips, before };
}
