import { meanOf, outcomesOf } from "../model/outcomes.js";
import type { Problem } from "../model/problem.js";
import { Legs } from "./rota/legs.js";

/** With more stops than this, the rest of the quota is taken to come at the same pace. */
const MOST_STOPS = 300;

export interface UsualTour {
  seconds: number;
  /** What the last units of the quota take. */
  secondsPerUnit: number;
  /** For each of the problem's sites, the driving that it would add. */
  detours: Float64Array;
}

/** A tour that reaches the quota on an average day, by greedy insertion. None, if the quota takes all that there is. */
export function usualTour(problem: Problem): UsualTour | undefined {
  const { sites, goal } = problem;
  const legs = new Legs(problem, sites);
  const means = sites.map(
    ({ demand = 0, chanceUnavailable = 0 }) => meanOf(outcomesOf(demand)) * (1 - chanceUnavailable),
  );
  const left = new Set(sites.keys());
  const next = new Map([[legs.base, legs.base]]);
  const detours = Float64Array.from(sites, (_, site) => 2 * legs.between(legs.base, site));
  const after = new Int32Array(sites.length).fill(legs.base);
  const secondsOf = (site: number): number => Math.max(0, detours[site]) + (sites[site].stopSeconds ?? 0);
  function offer(site: number, from: number, to: number): void {
    const detour = legs.between(from, site) + legs.between(to, site) - legs.between(from, to);
    if (detour < detours[site]) [detours[site], after[site]] = [detour, from];
  }

  let [amount, seconds] = [0, 0];
  while (amount < goal.quota && next.size <= MOST_STOPS) {
    let best = -1;
    for (const site of left) {
      if (means[site] > 0 && (best < 0 || means[site] * secondsOf(best) > means[best] * secondsOf(site))) best = site;
    }
    if (best < 0) return undefined;
    const [from, to] = [after[best], next.get(after[best]) ?? legs.base];
    [amount, seconds] = [amount + means[best], seconds + secondsOf(best)];
    next.set(from, best).set(best, to);
    left.delete(best);
    for (const site of left) {
      if (after[site] === from) {
        detours[site] = Infinity;
        next.forEach((end, start) => offer(site, start, end));
      }
      offer(site, from, best);
      offer(site, best, to);
    }
  }
  for (const site of next.keys()) if (site !== legs.base) detours[site] = 0;
  return {
    seconds: seconds * Math.max(1, goal.quota / amount),
    secondsPerUnit: seconds / amount,
    detours,
  };
}
