import type { StopRules, TourRules } from "../../rules/itinerary.js";
import type { Instance } from "../instance.js";
import { isLess } from "../ranking.js";
import type { Day } from "./days.js";
import { simulatedCost } from "./simulated-cost.js";
import { UnloadingCost } from "./unloading-cost.js";

const MOST_STOPS = 8;
const PASSES = 2;
/** The thresholds that are tried, as shares of the van. The first stands for "only when it is full". */
const SHARES = [1e-9, ...Array.from({ length: 8 }, (_, index) => (index + 1) / 8)];

/**
 * The recursion for unloading knows no clock, and a quota only roughly. On a few stops each decision counts for much,
 * and there is time to try other numbers on played days, one stop at a time.
 */
export function withTunedUnloading(instance: Instance, start: TourRules[], days: readonly Day[]): TourRules[] {
  const stops = start.flatMap((tour, crew) => tour.stops.map((_, index) => ({ crew, index })));
  if (stops.length > MOST_STOPS || UnloadingCost.fits(instance)) return start;
  let [tours, cost] = [start, simulatedCost(instance, start, days)];
  for (let pass = 0, before = Infinity; pass < PASSES && cost < before; pass++) {
    before = cost;
    for (const { crew, index } of stops) {
      for (const stop of variantsOf(tours[crew].stops[index], instance.vehicles[crew].capacity)) {
        const tried = tours.with(crew, { ...tours[crew], stops: tours[crew].stops.with(index, stop) });
        const triedCost = simulatedCost(instance, tried, days);
        if (isLess(triedCost, cost)) [tours, cost] = [tried, triedCost];
      }
    }
  }
  return tours;
}

function variantsOf({ returnForRest, ...stop }: StopRules, capacity: number): StopRules[] {
  if (capacity === Infinity) return [];
  const thresholds = SHARES.map((share) => ({
    ...stop,
    unloadBelow: share * capacity,
    ...(returnForRest && { returnForRest }),
  }));
  return [returnForRest ? stop : { ...stop, returnForRest: true }, ...thresholds];
}
