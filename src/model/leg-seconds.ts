import type { Place } from "./place.js";
import type { Problem } from "./problem.js";

export const EARTH_RADIUS_METRES = 6_371_008.8;

/** A van in town: its speed with the lights and the traffic, and how much longer streets are than the straight line. */
export const STRAIGHT_LINE_DEFAULTS = { speedKmh: 20, detourFactor: 1.3 } as const;

/** Seconds to drive from one of a list of places to another, by their indexes. Infinity: it cannot be driven. */
export type LegSeconds = (from: number, to: number) => number;

/** Prepares the travel times between `places`, which are the problem's own. It builds no matrix. */
export function legSecondsAmong(problem: Problem, places: readonly Place[]): LegSeconds {
  const { travel } = problem;
  switch (travel.kind) {
    case "plane":
      return onPlane(places, travel.round ?? false);
    case "straightLine": {
      const speedKmh = travel.speedKmh ?? STRAIGHT_LINE_DEFAULTS.speedKmh;
      const detourFactor = travel.detourFactor ?? STRAIGHT_LINE_DEFAULTS.detourFactor;
      return onEarth(places, detourFactor / (speedKmh / 3.6));
    }
    case "matrix":
      return amongRows(travel.seconds, problem, travel.places, places);
  }
}

/** Looks the legs between `places` up in one of the problem's matrices. */
export function amongRows(
  cells: (number | null)[][],
  problem: Problem,
  rowIds: string[] | undefined,
  places: readonly Place[],
): LegSeconds {
  const rows = Int32Array.from(matrixRowsOf(problem, rowIds, places));
  return (from, to) => (rows[from] === rows[to] ? 0 : (cells[rows[from]][rows[to]] ?? Infinity));
}

/** Each place's row in the problem's matrix, or -1 if it has none. */
export function matrixRowsOf(problem: Problem, rowIds: string[] | undefined, places: readonly Place[]): number[] {
  const ids = rowIds ?? [problem.depot.id, ...problem.sites.map((site) => site.id)];
  const rowOf = new Map(ids.map((id, row) => [id, row]));
  const depotRow = rowIds && problem.depot.id !== undefined ? (rowOf.get(problem.depot.id) ?? -1) : 0;
  return places.map((place) => {
    if (place === problem.depot) return depotRow;
    return place.id === undefined ? -1 : (rowOf.get(place.id) ?? -1);
  });
}

/** The great-circle distance. */
export function metresBetween(from: { lat: number; lon: number }, to: { lat: number; lon: number }): number {
  return onEarth([from, to], 1)(0, 1);
}

function onPlane(places: readonly Place[], round: boolean): LegSeconds {
  const x = Float64Array.from(places, (place) => place.x ?? NaN);
  const y = Float64Array.from(places, (place) => place.y ?? NaN);
  return (from, to) => {
    const dx = x[from] - x[to];
    const dy = y[from] - y[to];
    const distance = Math.sqrt(dx * dx + dy * dy);
    return round ? Math.round(distance) : distance;
  };
}

/** Places become points on the unit sphere once, so that a leg costs one square root and one arcsine. */
export function onEarth(places: readonly Place[], perMetre: number): LegSeconds {
  const [x, y, z] = [0, 1, 2].map(() => new Float64Array(places.length));
  places.forEach(({ lat = NaN, lon = NaN }, index) => {
    const north = (lat * Math.PI) / 180;
    const east = (lon * Math.PI) / 180;
    x[index] = Math.cos(north) * Math.cos(east);
    y[index] = Math.cos(north) * Math.sin(east);
    z[index] = Math.sin(north);
  });
  const perHalfRadian = 2 * EARTH_RADIUS_METRES * perMetre;
  return (from, to) => {
    const dx = x[from] - x[to];
    const dy = y[from] - y[to];
    const dz = z[from] - z[to];
    return perHalfRadian * Math.asin(Math.min(1, Math.sqrt(dx * dx + dy * dy + dz * dz) / 2));
  };
}
