import type { Route } from "../../instance.js";
import type { JobGrid } from "./job-grid.js";

/**
 * For each stop, Weitzman's index of the whole chain of stops after it: the length y of the longest job in hand at
 * which going on just pays. `ending[i]` is the day's seconds, without jobs, if it ends after stop i.
 *
 * With `replaces` "one", the chain can better one job, and the crew turns back whenever that is best. This is exact for
 * a quota of one, and for any quota it pays to go on above it. With "many", every job found takes the place of one of
 * length y, which is the most that a chain can give: below this it pays to settle. On a star in the order of its sites'
 * own indexes, both are the next site's own index. −Infinity: go on whatever is in hand.
 */
export function chainIndexes(grid: JobGrid, route: Route, ending: Float64Array, replaces: "one" | "many"): number[] {
  const { points } = grid;
  const indexes = new Array<number>(route.length).fill(Infinity);
  /** What going on gains over settling, for each y. */
  const gain = new Float64Array(points.length);

  for (let next = route.length - 1; next > 0; next--) {
    const chances = grid.chancesAt(route[next]);
    const price = ending[next] - ending[next - 1];
    let [chanceBelow, secondsBelow, gainBelow] = [0, 0, 0];
    for (let point = 0; point < points.length; point++) {
      const later = Math.max(0, gain[point]);
      chanceBelow += chances[point];
      secondsBelow += chances[point] * points[point];
      gainBelow += chances[point] * later;
      const saved = chanceBelow * points[point] - secondsBelow;
      gain[point] = saved - price + (replaces === "one" ? gainBelow + (1 - chanceBelow) * later : later);
    }
    indexes[next - 1] = breakEven(points, gain);
  }
  return indexes;
}

/** Where a rising gain passes 0. */
function breakEven(points: Float64Array, gain: Float64Array): number {
  if (gain[0] > 0) return -Infinity;
  let above = 1;
  while (above < points.length - 1 && gain[above] <= 0) above++;
  const slope = (gain[above] - gain[above - 1]) / (points[above] - points[above - 1]);
  return slope > 0 ? points[above - 1] - gain[above - 1] / slope : Infinity;
}
