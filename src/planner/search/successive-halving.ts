import type { Budget } from "../budget.js";
import { CostEvaluator, type Entry } from "../cost/cost-evaluator.js";
import type { Routes } from "../instance.js";
import { isLess, rankedBy } from "../ranking.js";
import type { Cooling } from "./acceptance.js";
import { anneal, type Search } from "./anneal.js";
import { polish } from "./polish.js";
import { districtStarts, extended, greedyStart, paperStarts, skeletonOf, sparseStarts } from "./starts.js";

/** A start is shaken hard enough to forget its greedy order, and a survivor less. */
const FIRST_COOLING: Cooling = { from: 0.7, to: 0.02 };
const LATER_COOLING: Cooling = { from: 0.35, to: 0.02 };
/**
 * The polish mends what the surrogate gets wrong, which with waves is little. With several crews, far more is to be had
 * from their districts.
 */
const POLISH = {
  waves: { share: 0.08, finalists: 2 },
  alone: { share: 0.6, finalists: 6 },
  together: { share: 0.15, finalists: 1 },
  none: { share: 0, finalists: 1 },
};
const SCOUTING_SHARE = 0.1;
const PAPER_SHARE = 0.2;
/** A start is worth making if the search has `steps` for it, times its stops to the power of 1.3. */
const STARTS = {
  waves: { steps: 1e5, most: 96 },
  alone: { steps: 2e5, most: 48 },
  together: { steps: 1.5e6, most: 48 },
};

/**
 * Successive halving. Many starts, aimed at different districts, each get a short annealing run. The better half get
 * another, twice as long, and so on. The last few are polished on the objective itself.
 */
export function successiveHalving(search: Search, givenStarts: readonly Routes[], budget: Budget): Routes {
  const { instance } = search;
  if (budget.isOverdue() && givenStarts.length > 0) return givenStarts[0];
  const skeleton = skeletonOf(instance);
  const greedy = greedyStart(search, skeleton);
  if (budget.isOverdue()) return givenStarts[0] ?? greedy;
  const evaluator = new CostEvaluator(instance, greedy, budget, (appraisal, routes) =>
    extended(search, appraisal, routes),
  );
  const { finer } = evaluator;
  const kind = evaluator.waves ? "waves" : instance.vehicles.length === 1 ? "alone" : "together";
  const stepsPerStart = STARTS[kind].steps * Math.max(5, greedy.flat().length) ** 1.3;
  const { share: polishShare, finalists } = POLISH[finer ? kind : "none"];
  const annealing = budget.portion(1 - polishShare);

  const size = Math.round(Math.min(STARTS[kind].most, Math.max(2, annealing.steps / stepsPerStart)));
  const fixed = [
    greedy,
    ...givenStarts,
    ...sparseStarts(search, skeleton),
    ...paperStarts(instance, PAPER_SHARE * budget.steps),
  ];
  let field = [
    ...fixed.flatMap((routes, index) => (index > 1 && budget.isOverdue() ? [] : evaluator.entry(routes, annealing))),
    ...scouted(
      districtStarts(search, evaluator.appraisal, skeleton),
      evaluator,
      size,
      annealing.portion(SCOUTING_SHARE),
    ),
  ];

  const rounds = Math.max(2, Math.ceil(Math.log2(field.length / finalists)) + 1);
  for (let round = 0; round < rounds; round++) {
    field = improveAll(field, evaluator, annealing.portion(1 / (rounds - round)), (routes, share) =>
      // The rough surrogate is the quicker at making a tour of a start.
      round === 0
        ? anneal(search, routes, FIRST_COOLING, share)
        : anneal(search, routes, LATER_COOLING, share, evaluator),
    );
    field = field.slice(0, Math.max(finalists, Math.ceil(field.length / 2)));
  }
  if (!finer) return field[0].routes;

  for (let left = 1 + Math.ceil(Math.log2(field.length)); left > 0; left--) {
    field = improveAll(field, evaluator, budget.portion(1 / left), (routes, share) =>
      polish(search, finer, routes, share),
    );
    field = field.slice(0, Math.ceil(field.length / 2));
  }
  return field[0].routes;
}

/** The best `size` of a few times as many greedy tours into random districts. */
function scouted(nextStart: () => Routes, evaluator: CostEvaluator, size: number, budget: Budget): Entry[] {
  const entries: Entry[] = [];
  while (entries.length < 3 * size && budget.used < 1) entries.push(evaluator.entry(nextStart(), budget));
  return ranked(entries).slice(0, size);
}

/** Gives each entry an equal share of the budget, and keeps it as it was if that does not help. */
function improveAll(
  field: Entry[],
  evaluator: CostEvaluator,
  budget: Budget,
  improve: (routes: Routes, share: Budget) => Routes,
): Entry[] {
  const improved = field.map((entry, index) => {
    if (budget.used === 1) return entry;
    const tried = evaluator.entry(improve(entry.routes, budget.portion(1 / (field.length - index))), budget);
    return isLess(tried.cost, entry.cost) ? tried : entry;
  });
  return ranked(improved);
}

/** Cheapest first, and without twins, which would only crowd out other districts. */
function ranked(entries: Entry[]): Entry[] {
  return rankedBy(entries, ({ cost }) => cost).filter(
    (entry, index, all) => index === 0 || isLess(all[index - 1].cost, entry.cost),
  );
}
