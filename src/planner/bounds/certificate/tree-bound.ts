// Held and Karp's bound, with prizes. It holds for any goal and any number of crews, and is tight where most sites are
// visited. The quota becomes a price on what is found, so that it need only be met on average. A day's routes, less
// their legs home, are then a tree; hang each site that is left from the root, and the tree spans. Tolls stand in for
// "two legs at each site" and "one route for each crew".
import { meanOf } from "../../../model/outcomes.js";
import type { Budget } from "../../budget.js";
import { leastEntry, leastOut } from "./least-drives.js";
import { Multipliers, usualSeconds } from "./multipliers.js";
import { meanYieldsOf, priceOfMissing, type Relaxation } from "./relaxation.js";
import { rounded } from "./rounded.js";
import { ROOT, spanningTree } from "./spanning-tree.js";

const ITERATIONS = 600;
const MOST_JOB_LENGTHS = 64;

export function treeBound(given: Relaxation, budget: Budget): number {
  const lengths = (): Relaxation["outcomes"] => given.outcomes.map((job) => rounded(job, MOST_JOB_LENGTHS, "down"));
  const day = given.goal === "collect" ? given : { ...given, outcomes: lengths() };
  const { size, legs, quota, shortfall, planSeconds } = day;
  const edges = legs.map((leg, at) => Math.min(leg, legs[(at % size) * size + Math.floor(at / size)]));
  const yields = meanYieldsOf(day);
  const needed = Math.max(0, quota - shortfall.allowed);
  const entries = yields.map((_, site) => leastEntry(day, site));
  const scale = usualSeconds(entries, planSeconds);
  const floors = [...yields.map(() => -Infinity), 0];
  const multipliers = new Multipliers(floors, scale, needed && planSeconds / needed, shortfall.mostPrice);

  let best = 0;
  for (let iteration = 0; iteration < ITERATIONS && budget.used < 1; iteration++) {
    const { seconds, tollSlopes, found } = cheapestTree(day, edges, yields, multipliers);
    best = Math.max(best, seconds + multipliers.price * needed);
    budget.spend(size * (3 * size + 300));
    multipliers.climb(tollSlopes, needed && 1 - found / needed, Math.max(iteration / ITERATIONS, budget.used));
  }
  return best;
}

/** The last toll is on sending a crew out. */
function cheapestTree(
  day: Relaxation,
  edges: Float64Array,
  yields: readonly number[],
  { tolls, price }: Multipliers,
): { seconds: number; tollSlopes: Float64Array; found: number } {
  const { size, home, outs } = day;
  const visits = yields.map((mean, site) => visitAt(day, site, mean, price));
  const last = home.reduce(
    (best, seconds, site) => (seconds + tolls[site] < home[best] + tolls[best] ? site : best),
    0,
  );
  const asFirst = visits.map((_, site) => leastOut(day, site) + tolls[site] + home[last] + tolls[last] + tolls[size]);
  const asLeft = visits.map((visit, site) => priceOfMissing(day, site) - visit.seconds + 2 * tolls[site]);
  const toRoot = Float64Array.from(asFirst, (seconds, site) => Math.min(seconds, asLeft[site]));
  const { parents, length } = spanningTree(edges, tolls, toRoot);

  const tollSlopes = new Float64Array(size + 1).fill(-2);
  tollSlopes[size] = -outs.length;
  let [seconds, found] = [length - outs.length * tolls[size], 0];
  parents.forEach((parent, site) => {
    const isLeft = parent === ROOT && asLeft[site] <= asFirst[site];
    seconds += visits[site].seconds - 2 * tolls[site];
    tollSlopes[site]++;
    tollSlopes[isLeft ? site : parent === ROOT ? last : parent]++;
    if (isLeft) return;
    found += visits[site].found;
    if (parent === ROOT) tollSlopes[size]++;
  });
  return { seconds, tollSlopes, found };
}

/** The mean cost of a visit, less the price of what it brings. A job is done whenever that is the cheaper. */
function visitAt(day: Relaxation, site: number, meanYield: number, price: number): { seconds: number; found: number } {
  const stop = day.stopSeconds[site];
  if (day.goal === "collect") return { seconds: stop - price * meanYield, found: meanYield };
  const job = day.outcomes[site];
  const longest = price + day.skipSeconds[site];
  const chanceDone = job.probabilities.reduce((sum, chance, at) => (job.values[at] < longest ? sum + chance : sum), 0);
  return { seconds: stop + meanYield * (meanOf(job, longest) - price), found: meanYield * chanceDone };
}
