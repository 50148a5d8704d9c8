export const ROOT = -1;

/** Prim's least spanning tree of the sites and a root. An edge between sites also pays the toll at each of its ends. */
export function spanningTree(
  edges: Float64Array,
  tolls: Float64Array,
  toRoot: Float64Array,
): { parents: Int32Array; length: number } {
  const size = toRoot.length;
  const parents = new Int32Array(size).fill(ROOT);
  const reach = toRoot.slice();
  const outside = Int32Array.from(parents.keys());
  let length = 0;
  let nearest = reach.reduce((best, seconds, site) => (seconds < reach[best] ? site : best), 0);
  for (let left = size - 1; left >= 0; left--) {
    const joined = outside[nearest];
    outside.copyWithin(nearest, nearest + 1, left + 1);
    length += reach[joined];
    let least = Infinity;
    for (let at = 0; at < left; at++) {
      const site = outside[at];
      const edge = edges[joined * size + site] + tolls[joined] + tolls[site];
      if (edge < reach[site]) {
        reach[site] = edge;
        parents[site] = joined;
      }
      if (reach[site] < least) {
        least = reach[site];
        nearest = at;
      }
    }
  }
  return { parents, length };
}
