import { beginOfVisit, isInTime } from "../../model/clock.js";
import type { Outcomes } from "../../model/outcomes.js";
import { NEGLIGIBLE_CHANCE } from "../construction/complete.js";
import type { Instance, Order, Shift } from "../instance.js";
import { isLess } from "../ranking.js";
import { chancesOfFewer } from "./chance-of-fewer.js";

/** The chance that a crew would want to go on is worked out anew each time that the tour has grown by this factor. */
const GROWTH_BETWEEN_CHECKS = 1.05;

/**
 * Goes on from `start`, always to the site of least Weitzman index, where a visit's price is what it adds to the day.
 * On a star the prices do not depend on the order, and this is the optimal order for k-Pandora's box.
 */
export function indexOrder(instance: Instance, shift: Shift, candidates: Order, start: Order = []): Order {
  const { sites, legSeconds, stopSeconds, outcomes, chanceAvailable } = instance;
  const order: number[] = [];
  const open = new Set(candidates.filter((site) => shift.mayVisit[site] && chanceAvailable[site] > 0));
  let [place, seconds] = [shift.start, 0];
  const readyAt = (site: number): number =>
    beginOfVisit(sites[site].open, seconds + legSeconds(place, site)) + stopSeconds[site];
  const goTo = (site: number): void => {
    [place, seconds] = [site, readyAt(site)];
    order.push(site);
    open.delete(site);
  };
  start.forEach(goTo);

  for (let checkAt = shift.quota; shift.quota > 0;) {
    const ending = order.length === 0 ? 0 : seconds + shift.homeSeconds[place];
    let [best, bestIndex] = [-1, instance.problem.shortfallSecondsPerUnit ?? Infinity];
    for (const site of open) {
      const endingThere = readyAt(site) + shift.homeSeconds[site];
      if (endingThere === Infinity || !isInTime(endingThere, shift.seconds)) continue;
      const index = weitzmanIndex(outcomes[site], (endingThere - ending) / chanceAvailable[site]);
      if (isLess(index, bestIndex)) [best, bestIndex] = [site, index];
    }
    if (best < 0) break;
    if (order.length >= checkAt) {
      const chanceOfGoingOn = chancesOfFewer(instance, order, shift.quota, bestIndex).reduce((sum, p) => sum + p);
      if (chanceOfGoingOn <= NEGLIGIBLE_CHANCE) break;
      checkAt = order.length * GROWTH_BETWEEN_CHECKS;
    }
    goTo(best);
  }
  return order;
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
