import { LRUCache } from "lru-cache";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { Transaction } from "../../store/database.js";
import { findPlan } from "../../store/plans/find-plan.js";
import { findDayProblem } from "../../store/runs/find-day-problem.js";
import { notFound } from "../refusal.js";

/** Plans and problems never change once stored, so a process may keep those that are being driven. */
export interface PlanCache {
  plan: Reader<Plan>;
  dayProblem: Reader<Problem>;
}

type Reader<Value> = (db: Transaction, id: string) => Promise<Value>;

/** About 100 MB of problems. A site with its distribution takes about as much as 100 cells of a matrix. */
const CACHED_CELLS = 12_000_000;
const CELLS_PER_SITE = 100;

export function createPlanCache(): PlanCache {
  const cellsOf = ({ sites, travel }: Problem): number =>
    (sites.length + 1) * CELLS_PER_SITE + (travel.kind === "matrix" ? travel.seconds.length ** 2 : 0);
  const problems = new LRUCache<string, Problem>({
    maxSize: CACHED_CELLS,
    // A problem larger than the whole cache is the one that most needs to be kept.
    sizeCalculation: (problem) => Math.min(cellsOf(problem), CACHED_CELLS / 2),
  });
  return {
    plan: cached(new LRUCache<string, Plan>({ max: 1_000 }), async (db, id) => (await findPlan(db, id))?.result),
    dayProblem: cached(problems, findDayProblem),
  };
}

function cached<Value extends object>(cache: LRUCache<string, Value>, find: Reader<Value | undefined>): Reader<Value> {
  return async (db, id) => {
    const known = cache.get(id);
    if (known) return known;
    const value = await find(db, id);
    if (!value) throw notFound("plan", id);
    cache.set(id, value);
    return value;
  };
}
