import type { RoutesCost } from "../cost/exact-cost.js";
import { isLess, shuffled } from "../ranking.js";
import { sitesOf, type Routes } from "../instance.js";
import type { Search } from "./anneal.js";
import type { Budget } from "../budget.js";
import { greedyStart } from "./starts.js";

/** Every site in one list: the first crew's stops, a `CUT`, the next crew's and so on, and last those left out. */
type Chain = readonly number[];

const CUT = -1;
const LONGEST_STRETCH = 3;
/** Whatever the effort, descents may take this many steps. */
const LEAST_STEPS = 2e8;

/**
 * Local search on the objective itself, from the starts and then from random orders. Among a dozen sites each one counts
 * too much for a surrogate, and there is time to try every move.
 */
export function descents(
  search: Search,
  objective: RoutesCost,
  givenStarts: readonly Routes[],
  budget: Budget,
): Routes {
  const { instance, random } = search;
  const starts = [greedyStart(search), ...givenStarts];
  const routesOf = (chain: Chain): Routes => {
    const routes: number[][] = [[]];
    for (const site of chain) {
      if (site === CUT) routes.push([]);
      else routes[routes.length - 1].push(site);
    }
    return routes.slice(0, -1);
  };
  const chainOf = (routes: Routes): Chain => [
    ...routes.flatMap((route) => [...sitesOf(instance, route), CUT]),
    ...instance.candidates.filter((site) => !routes.flat().includes(site)),
  ];
  const costOf = (chain: Chain): number => {
    const workBefore = objective.work;
    const cost = objective.costOf(routesOf(chain));
    budget.spend(objective.work - workBefore);
    return cost;
  };
  const isOver = (): boolean => budget.isOverdue() || (objective.work > LEAST_STEPS && budget.used === 1);

  let best = { chain: chainOf(starts[0]), cost: Infinity };
  for (let round = 0; round < starts.length || budget.used < 1; round++) {
    const found = descend(
      round < starts.length ? chainOf(starts[round]) : shuffled(best.chain, random),
      costOf,
      isOver,
    );
    if (isLess(found.cost, best.cost)) best = found;
    budget.spend(1000);
  }
  return routesOf(best.chain);
}

function descend(
  start: Chain,
  costOf: (chain: Chain) => number,
  isOver: () => boolean,
): { chain: Chain; cost: number } {
  let [chain, cost] = [start, costOf(start)];
  for (let before = Infinity; cost < before;) {
    before = cost;
    for (let high = 1; high < chain.length; high++) {
      for (let low = 0; low < high && !isOver(); low++) {
        for (const tried of rearranged(chain, low, high)) {
          const triedCost = costOf(tried);
          if (isLess(triedCost, cost)) [chain, cost] = [tried, triedCost];
        }
      }
    }
  }
  return { chain, cost };
}

/** The chain with positions `low` to `high` reversed, with their ends swapped, or with a stretch moved from end to end. */
function rearranged(chain: Chain, low: number, high: number): Chain[] {
  const part = chain.slice(low, high + 1);
  const parts = [part.toReversed()];
  if (part.length > 3) parts.push(part.with(0, chain[high]).with(-1, chain[low]));
  for (let cut = 1; part.length > 2 && cut < part.length; cut++) {
    if (Math.min(cut, part.length - cut) <= LONGEST_STRETCH) parts.push([...part.slice(cut), ...part.slice(0, cut)]);
  }
  return parts.map((other) => chain.toSpliced(low, part.length, ...other));
}
