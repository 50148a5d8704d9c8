import { outcomesOf } from "../../../src/model/outcomes.js";
import type { Problem } from "../../../src/model/problem.js";
import { seededRandom } from "../../../src/model/random.js";
import type { Site } from "../../../src/model/site.js";
import { measure } from "../measure.js";
import { between, nameOf, problemFrom, withQuota } from "../problems.js";
import { dayCell, printHead, printRow, whole } from "../table.js";

const HUGE_QUOTA = 1e9;
const SAMPLES = 10_000;

export function extremesSection(seed: number): void {
  const recipe = { kind: "bins", sites: 200, layout: "uniform", seed } as const;
  const ordinary = problemFrom(recipe);
  const random = seededRandom(seed);

  // Amounts with no common unit, so that the quota cannot be divided down to an ordinary one.
  const enlarged = ordinary.sites.map((site): Site => {
    const { values, probabilities } = outcomesOf(site.demand ?? 0);
    const factor = (): number => (between(random, 0.99, 1.01) * HUGE_QUOTA) / ordinary.goal.quota;
    return { ...site, demand: { values: values.map((value) => Math.round(value * factor())), probabilities } };
  });
  // It stands at the depot, so that every tour holds it.
  const samples = Array.from({ length: SAMPLES }, () => between(random, 0, 150));
  const wellKnown: Site = { ...ordinary.depot, id: "well known", demand: { samples } };

  const variants: Record<string, Problem> = {
    "as it is": ordinary,
    "a quota of 10⁹, with amounts to match": withQuota({ ...ordinary, sites: enlarged }, HUGE_QUOTA),
    "a quota of 10⁹ that cannot be met": withQuota(ordinary, HUGE_QUOTA),
    "one more site, with 10,000 samples": { ...ordinary, sites: [...ordinary.sites, wellKnown] },
  };
  printHead("Large numbers", `Variants of "${nameOf(recipe)}".`, ["variant", "best", "memory"]);
  for (const [name, problem] of Object.entries(variants)) {
    const best = measure(problem, "best");
    printRow([name, dayCell(best), `${whole(best.peakMegabytes)} MB`]);
  }
}
