import type { Outcomes } from "../../model/outcomes.js";
import { chancesOfFewer } from "../goals/jobs/chance-of-fewer.js";
import type { Instance, Route } from "../instance.js";
import { isLess } from "../ranking.js";
import { timetablesOf } from "../timetable/timetable.js";
import { NEGLIGIBLE_CHANCE } from "./complete.js";

/** The chance that a crew would want to go on is worked out anew each time that the tour has grown by this factor. */
const GROWTH_BETWEEN_CHECKS = 1.05;

/**
 * Goes on from `start`, always to the site of least Weitzman index, where a visit's price is what it adds to the day.
 * On a star the prices do not depend on the order, and this is the optimal order for k-Pandora's box.
 */
export function indexOrder(alone: Instance, start: Route = []): Route {
  const [timetable] = timetablesOf(alone, [start]);
  const { quota, homeSeconds } = timetable.vehicle;
  const open = new Set(alone.candidates.filter((site) => alone.chanceAvailable[site] > 0));
  for (const site of start) open.delete(site);

  for (let checkAt = quota; quota > 0;) {
    const { places, ready, length } = timetable;
    const ending = ready[length] + homeSeconds[places[length]];
    let [best, bestIndex] = [-1, alone.problem.shortfallSecondsPerUnit ?? Infinity];
    for (const site of open) {
      const added = timetable.readyIfNext(site) + homeSeconds[site] - ending;
      const index = added < Infinity ? weitzmanIndex(alone.jobs[site], added / alone.chanceAvailable[site]) : Infinity;
      if (isLess(index, bestIndex)) [best, bestIndex] = [site, index];
    }
    if (best < 0) break;
    if (length >= checkAt) {
      const chanceOfGoingOn = chancesOfFewer(alone, timetable.route, quota, bestIndex).reduce((sum, p) => sum + p);
      if (chanceOfGoingOn <= NEGLIGIBLE_CHANCE) break;
      checkAt = length * GROWTH_BETWEEN_CHECKS;
    }
    timetable.add(best);
    open.delete(best);
  }
  return timetable.route;
}

/** The y at which a look just pays: E[(y − X)⁺] = price. */
function weitzmanIndex({ values, probabilities }: Outcomes, price: number): number {
  let [chance, seconds, index] = [0, 0, Infinity];
  for (let next = 0; next < values.length && values[next] < index; next++) {
    chance += probabilities[next];
    seconds += probabilities[next] * values[next];
    index = (Math.max(0, price) + seconds) / chance;
  }
  return index;
}
