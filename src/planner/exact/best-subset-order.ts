import { RunningTotal } from "../goals/totals/running-total.js";
import { isLess } from "../ranking.js";
import { isPlain, type Instance, type Route } from "../instance.js";

const MOST_SITES = 14;
/** Keeps the totals of all 2^n sets within this many numbers. */
const TOTALS_IN_ALL = 2 ** 20;

export function fitsSubsetOrder(instance: Instance): boolean {
  const { hasJobs, candidates, problem } = instance;
  const mustGoOn = problem.shortfallSecondsPerUnit === undefined;
  return !hasJobs && isPlain(instance) && mustGoOn && candidates.length <= MOST_SITES;
}

/**
 * The best fixed order of a small collect problem. The chance of being short depends on which sites were visited and
 * not on their order, so Held and Karp's recursion over (set, last site) applies, with each leg weighted by it.
 */
export function bestSubsetOrder(instance: Instance): Route {
  const { candidates, legSeconds, stopSeconds, forbiddenSeconds } = instance;
  const { start, homeSeconds } = instance.vehicles[0];
  const count = candidates.length;
  const chanceShort = chanceShortBySet(instance);
  const all = 2 ** count - 1;
  const toGo = new Float64Array((all + 1) * count);
  const next = new Int8Array(toGo.length);

  /** The least expected seconds to go from `place` after `set`, and the site that comes next. */
  const decide = (set: number, place: number): [number, number] => {
    let [least, choice] = [chanceShort[set] > 0 && set !== all ? forbiddenSeconds / 2 : 0, -1];
    for (let index = 0; index < count && chanceShort[set] > 0; index++) {
      if (set & (1 << index)) continue;
      const site = candidates[index];
      const leg = legSeconds(place, site);
      const added = leg + stopSeconds[site] + homeSeconds[site] - homeSeconds[place];
      const seconds = chanceShort[set] * added + toGo[(set | (1 << index)) * count + index];
      if (leg < Infinity && (choice < 0 || isLess(seconds, least))) [least, choice] = [seconds, index];
    }
    return [least, choice];
  };

  for (let set = all; set > 0; set--) {
    for (let last = 0; last < count; last++) {
      if (set & (1 << last)) [toGo[set * count + last], next[set * count + last]] = decide(set, candidates[last]);
    }
  }
  const route: number[] = [];
  for (let set = 0, [, index] = decide(0, start); index >= 0; index = next[set * count + index]) {
    route.push(candidates[index]);
    set |= 1 << index;
  }
  return route;
}

function chanceShortBySet({ candidates, demands, quotas, dayLevel }: Instance): Float64Array {
  const chances = new Float64Array(2 ** candidates.length);
  const explore = (set: number, total: RunningTotal, from: number): void => {
    chances[set] = total.chanceShort;
    for (let index = from; index < candidates.length && chances[set] > 0; index++) {
      explore(set | (1 << index), total.plus(demands[candidates[index]]), index + 1);
    }
  };
  explore(0, RunningTotal.empty(quotas[0].amount, dayLevel, Math.min(4096, TOTALS_IN_ALL / chances.length)), 0);
  return chances;
}
