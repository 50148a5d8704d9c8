import { metresBetween } from "./leg-seconds.js";

/** Stricter than for a file, where the user can vouch for it: a day's drive away, and far nearer the other way round. */
const SWAPPED = { beyondMetres: 500_000, timesNearer: 10 };

interface Position {
  lat: number;
  lon: number;
}

/** What to tell of a place whose `lat` and `lon`, or whose depot's, look swapped. Undefined if they do not. */
export function swappedComplaint(depot: Position, { lat, lon }: Position): string | undefined {
  const asGiven = metresBetween(depot, { lat, lon });
  if (asGiven < SWAPPED.beyondMetres) return undefined;
  const swapped = Math.min(
    metresBetween(depot, { lat: lon, lon: lat }),
    metresBetween({ lat: depot.lon, lon: depot.lat }, { lat, lon }),
  );
  if (swapped * SWAPPED.timesNearer > asGiven) return undefined;
  const [far, near] = [asGiven, swapped].map((metres) => `${Math.round(metres / 1000)} km`);
  return `lat and lon look swapped, here or in the depot: the two lie ${far} apart, and swapped ${near}`;
}
