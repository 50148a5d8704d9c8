import type { CrewDay } from "../driving/crew-day.js";
import { enoughFor } from "../model/quota.js";
import type { Itinerary } from "./itinerary.js";

/** A site that still holds more after this many visits is left, so that a wild amount cannot make a day endless. */
export const MOST_VISITS = 100;

/**
 * Whether the van should unload before it goes to a site: if its room is below the stop's number, or with no number if
 * it is full. `wanted` is the most that the crew needs from the site.
 */
export function shouldUnloadBefore(
  { stops, positions }: Itinerary,
  day: CrewDay,
  place: number,
  wanted = Infinity,
): boolean {
  if (day.load === 0 || day.vehicle.capacity === Infinity) return false;
  const below = positions[place] < 0 ? undefined : stops[positions[place]].unloadBelow;
  return below === undefined ? day.room === 0 : day.room < enoughFor(Math.min(below, wanted));
}

/** Unloads at the tip that suits `next` best. Returns that tip, or undefined if there is none that it can get to. */
export function unloadBefore(day: CrewDay, next: number): number | undefined {
  const tip = day.tipBefore(next);
  if (tip !== undefined) day.unloadAt(tip);
  return tip;
}

/** Makes a stop as on an average day, with the unloading that this takes. Returns whether the crew can. */
export function advanceAtMeans(itinerary: Itinerary, day: CrewDay, place: number): boolean {
  if (shouldUnloadBefore(itinerary, day, place)) unloadBefore(day, place);
  const isOpen = day.advance(place);
  if (day.vehicle.capacity < Infinity) day.load = Math.min(day.load + itinerary.meanLoad(place), day.vehicle.capacity);
  return isOpen;
}
