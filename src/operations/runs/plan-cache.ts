import { LRUCache } from "lru-cache";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";

/** Plans and problems never change once stored, so a process may keep those that are being driven. */
export interface PlanCache {
  plans: LRUCache<string, Plan>;
  problems: LRUCache<string, Problem>;
}

/** About 100 MB of problems. A site with its distribution takes about as much as 100 cells of a matrix. */
const CACHED_CELLS = 12_000_000;
const CELLS_PER_SITE = 100;

export function createPlanCache(): PlanCache {
  const cellsOf = ({ sites, travel }: Problem): number =>
    (sites.length + 1) * CELLS_PER_SITE + (travel.kind === "matrix" ? travel.seconds.length ** 2 : 0);
  return {
    plans: new LRUCache({ max: 1_000 }),
    problems: new LRUCache({
      maxSize: CACHED_CELLS,
      // A problem larger than the whole cache is the one that most needs to be kept.
      sizeCalculation: (problem) => Math.min(cellsOf(problem), CACHED_CELLS / 2),
    }),
  };
}
