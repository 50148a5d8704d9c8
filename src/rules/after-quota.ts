import type { Journey, Leg } from "./journey.js";

/**
 * Where a crew goes once its quota is met: to the stop ahead that pays best, or to the next required one, which it
 * never passes. A stop pays by its `paysUpToSeconds`, less what it adds to the day. Undefined: home.
 */
export function legAfterQuota(journey: Journey, spareSeconds = 0): Leg | undefined {
  const { stops, places, positions, hasPrices } = journey.itinerary;
  const required = journey.nextLeg("required");
  if (!hasPrices) return required;
  const isAhead = required !== undefined && positions[required.place] >= journey.cursor;
  const last = isAhead ? positions[required.place] : places.length - 1;
  let [best, bestGain] = [required, isAhead ? -Infinity : 0];
  for (let position = journey.cursor; position <= last; position++) {
    const place = places[position];
    const { paysUpToSeconds } = stops[position];
    if (paysUpToSeconds === undefined || paysUpToSeconds - addedSeconds(journey, { place }) <= bestGain) continue;
    if (journey.isReported(place)) continue;
    const leg = journey.legTo(place, spareSeconds);
    if (typeof leg === "string") continue;
    const gain = paysUpToSeconds - addedSeconds(journey, leg);
    if (gain > bestGain) [best, bestGain] = [leg, gain];
  }
  return best;
}

/** The drive, the stops, and the change in the way home, with no regard to the clock. */
function addedSeconds({ day: { place: here, vehicle } }: Journey, { place, tip }: Leg): number {
  const { legSeconds, stopSeconds } = vehicle.network;
  const homeFrom = (from: number): number => (vehicle.homeSeconds[from] < Infinity ? vehicle.homeSeconds[from] : 0);
  const drive =
    tip === undefined ? legSeconds(here, place) : legSeconds(here, tip) + stopSeconds[tip] + legSeconds(tip, place);
  const callOut = here === vehicle.start ? vehicle.callOutSeconds : 0;
  return drive + stopSeconds[place] + homeFrom(place) - homeFrom(here) + callOut;
}
