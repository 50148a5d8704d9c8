import { instanceOf } from "../../../src/planner/instance.js";
import { adaptiveOptimum } from "../../../src/planner/bounds/adaptive-optimum.js";
import { PRACTICAL_CONSTANTS } from "../../../src/planner/paper/constants.js";
import { measure } from "../measure.js";
import { problemFrom, withQuota } from "../problems.js";
import { meanCell, printHead, printRow } from "../table.js";

const PROBLEMS_PER_KIND = 3;

/** As large as the exact optimum allows, with quotas that take a few of the sites. */
const SMALL = [
  { kind: "doors", sites: 12, quota: 2 },
  { kind: "bins", sites: 10, quota: 100 },
  { kind: "jackpots", sites: 12, quota: 10 },
  { kind: "on the spot", sites: 12, quota: 3 },
  { kind: "deferred", sites: 8, quota: 2 },
] as const;

export function adaptivitySection(seed: number): void {
  const note = `The expected day as a multiple of the exact adaptive optimum: the mean of ${PROBLEMS_PER_KIND} problems.`;
  printHead("Against the best adaptive policy", note, ["problem", "best", "paper", "paper, practical constants"]);
  for (const { kind, sites, quota } of SMALL) {
    const ratios = Array.from({ length: PROBLEMS_PER_KIND }, (_, index) => {
      const recipe = { kind, sites, layout: "uniform", seed: seed * PROBLEMS_PER_KIND + index } as const;
      const problem = withQuota(problemFrom(recipe), quota);
      const optimum = adaptiveOptimum(instanceOf(problem)) ?? NaN;
      const plans = [measure(problem, "best"), measure(problem, "paper")];
      plans.push(measure(problem, "paper", { paper: PRACTICAL_CONSTANTS }));
      return plans.map(({ forecast }) => forecast.expectedSeconds / optimum);
    });
    printRow([`${kind}, ${sites} sites`, ...ratios[0].map((_, method) => meanCell(ratios.map((row) => row[method])))]);
  }
}
