// Goemans and Williamson's prize-collecting tree, under the proven ALG_k-TSP (appendix A).
import { growMoats, type Metric } from "./moats.js";

/** A tree at the root for which length + 2 × (the penalties of the points left out) ≤ 2 × `dual`. */
export interface PrizeTree {
  /** Without the root, in the order of a walk round the tree. */
  points: number[];
  length: number;
  /** No tour has length + 2 × (the penalties of the points left out) below twice this. */
  dual: number;
}

/** The pruning is the best one for that very sum (Johnson, Minkoff and Phillips), so no worse than the original's. */
export function prizeTree(metric: Metric, penalties: readonly number[]): PrizeTree {
  const { root, edge } = metric;
  const { forest, width } = growMoats(metric, penalties);
  const parents = new Int32Array(root + 1).fill(root);
  const walk: number[] = [];
  for (const waiting = [...forest[root]]; waiting.length > 0;) {
    const [point] = waiting.splice(-1);
    walk.push(point);
    for (const child of forest[point]) {
      if (child === parents[point]) continue;
      parents[child] = point;
      waiting.push(child);
    }
  }

  const gains = [...penalties, 0].map((penalty) => 2 * penalty);
  for (const point of walk.toReversed()) {
    gains[point] -= edge(point, parents[point]);
    gains[parents[point]] += Math.max(0, gains[point]);
  }
  const kept = new Set([root]);
  for (const point of walk) if (kept.has(parents[point]) && gains[point] >= 0) kept.add(point);
  const points = walk.filter((point) => kept.has(point));
  return { points, length: points.reduce((sum, point) => sum + edge(point, parents[point]), 0), dual: width };
}
