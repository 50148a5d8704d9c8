// ALG_DP (section 5.3, Lemma 15), on a grid of T buckets in place of n: T costs are each rounded down by less than
// B / T, which keeps the factor 2.
import type { JobCost } from "./job-cost.js";

/**
 * At least the chance that the `count` cheapest jobs cost at most `budget` together, and at most the chance that they
 * cost at most twice that.
 */
export function chanceOfFitting(jobs: readonly JobCost[], count: number, budget: number): number {
  if (count === 0) return 1;
  if (count > jobs.length) return 0;
  const chances = jobs.map((job) => bucketChances(job, count, budget));
  if (fitsOnEveryDay(chances, count)) return 1;
  const buckets = [...chances[0].keys()].filter((bucket) => bucket === 0 || chances.some((job) => job[bucket] > 0));
  const table = new CheapestJobs(count, buckets);
  chances.forEach((job, seen) => {
    // Fewer than this cannot grow to `count` with the jobs that are still to come.
    const fewest = Math.max(1, count - (jobs.length - 1 - seen));
    for (let size = Math.min(count, seen + 1); size >= fewest; size--) table.add(job, size);
  });
  return table.chanceOf(count);
}

/** The chance of each rounded cost from 0 to `grid`. What is missing from 1 is too dear to be of use. */
function bucketChances({ values, chanceOfFirst }: JobCost, grid: number, budget: number): Float64Array {
  const chances = new Float64Array(grid + 1);
  for (const [index, value] of values.entries()) {
    const bucket = value === 0 ? 0 : Math.floor((value * grid) / budget);
    if (bucket > grid) break;
    chances[bucket] += chanceOfFirst[index + 1] - chanceOfFirst[index];
  }
  return chances;
}

/** Whether `count` jobs fit at their worst. Once the budget is ample this spares the table. */
function fitsOnEveryDay(chances: readonly Float64Array[], count: number): boolean {
  const isSure = (job: Float64Array): boolean => job.reduce((sum, chance) => sum + chance) > 1 - 1e-12;
  const worst = chances.filter(isSure).map((job) => job.findLastIndex((chance) => chance > 0));
  const cheapest = worst.sort((a, b) => a - b).slice(0, count);
  return cheapest.length === count && cheapest.reduce((sum, bucket) => sum + bucket) <= count;
}

/** The paper's P[i, j, ℓ, m] for the latest i: the chance that the j cheapest sum to ℓ, and the dearest of them is m. */
class CheapestJobs {
  /** By j; then by the rank of m among the buckets that occur, and by ℓ. */
  private readonly layers: Float64Array[];
  /** The recursion's two sums over u, by ℓ − m. They are carried along from each m to the next. */
  private readonly oneFewer: Float64Array;
  private readonly alreadyFull: Float64Array;

  constructor(
    private readonly grid: number,
    private readonly buckets: readonly number[],
  ) {
    this.layers = Array.from({ length: grid + 1 }, () => new Float64Array(buckets.length * (grid + 1)));
    this.layers[0][0] = 1;
    this.oneFewer = new Float64Array(grid + 1);
    this.alreadyFull = new Float64Array(grid + 1);
  }

  /** The recursion, for one more job and j = `size`. It reads j − 1 as it was, so the sizes must come falling. */
  add(job: Float64Array, size: number): void {
    const { grid, buckets, oneFewer, alreadyFull } = this;
    const layer = this.layers[size];
    const smaller = this.layers[size - 1];
    oneFewer.fill(0);
    alreadyFull.fill(0);
    let chanceDearer = 1;
    for (let rank = 0; rank < buckets.length; rank++) {
      const dearest = buckets[rank];
      const row = rank * (grid + 1);
      const top = Math.min(grid, size * dearest);
      chanceDearer -= job[dearest];
      for (let sum = dearest; sum <= top; sum++) oneFewer[sum] += smaller[row + sum];
      for (let sum = dearest; sum <= top; sum++) {
        const before = layer[row + sum];
        layer[row + sum] =
          chanceDearer * before + job[dearest] * (oneFewer[sum - dearest] - alreadyFull[sum - dearest]);
        alreadyFull[sum - dearest] += before;
      }
      for (let cheaper = 0; cheaper < rank; cheaper++) {
        const cost = buckets[cheaper];
        const chance = job[cost];
        if (chance === 0) continue;
        for (let sum = dearest + cost; sum <= top; sum++) layer[row + sum] += chance * smaller[row + sum - cost];
      }
    }
  }

  chanceOf(size: number): number {
    return this.layers[size].reduce((sum, chance) => sum + chance, 0);
  }
}
