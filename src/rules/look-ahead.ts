// Each of these drives the day that it is given, so give it a copy.
import { CrewDay, isWithinShift } from "../driving/crew-day.js";
import type { Itinerary } from "./itinerary.js";
import { advanceAtMeans } from "./unloading.js";

/** When the crew is home: straight, or on along the tour until a road leads there. Infinity if none does. */
export function homeAlong({ places, positions }: Itinerary, day: CrewDay): number {
  for (let next = (positions[day.place] ?? -1) + 1; ; day.advance(places[next++])) {
    const home = day.homeAt();
    if (home < Infinity || next === places.length || day.seconds === Infinity) return home;
  }
}

/** Those of `stops` that the crew can make one after another, passing over any that it cannot. */
export function stopsInReach(itinerary: Itinerary, day: CrewDay, stops: readonly number[]): number[] {
  const [trial, home] = [new CrewDay(day.vehicle), new CrewDay(day.vehicle)];
  return stops.filter((stop) => {
    const isInReach =
      advanceAtMeans(itinerary, trial.copy(day), stop) &&
      isWithinShift(day.vehicle, homeAlong(itinerary, home.copy(trial)));
    if (isInReach) day.copy(trial);
    return isInReach;
  });
}
