import { InputError } from "../model/input-error.js";
import type { Problem } from "../model/problem.js";
import type { Site } from "../model/site.js";
import { namePlaces, type NamedPlace, type NamedPlaces } from "./name-places.js";
import { reachableAmong } from "./reachable.js";
import { keyOf, type Point } from "./road-engine.js";
import { RoadMatrix, type Roads } from "./road-matrix.js";
import { metresToRoads } from "./snap-points.js";

export interface ResolvedProblem {
  problem: Problem;
  /** For the plan's own warnings: the sites that were left out, and any fall back to straight lines. */
  warnings: string[];
}

type PlacedSite = Site & Point;

/** Gives a problem whose places all have `lat` and `lon` a matrix of road times, and leaves out what no crew can reach. */
export async function problemOnRoads(problem: Problem, roads: Roads, maxSnapMetres: number): Promise<ResolvedProblem> {
  const places = namePlaces(problem);
  const terminals = terminalsOf(places);
  const sites = problem.sites as PlacedSite[];

  const metres = await metresToRoads(distinct([...terminals, ...sites]), roads);
  const metresFromRoad = (point: Point): number => metres.get(keyOf(point)) ?? Infinity;
  const isOffRoad = (point: Point): boolean => metresFromRoad(point) > maxSnapMetres;
  const located = (place: NamedPlace | PlacedSite): string =>
    `"${place.id}" (${metresFromRoad(place) < Infinity ? `${metresFromRoad(place)} m` : "off the map"})`;
  const offRoad = `more than ${maxSnapMetres} m from any road that ${roads.engine.name} knows`;
  const advice = "Check lat and lon and that the engine's map covers them, or raise travel.maxSnapMetres";

  const stranded = terminals.find(isOffRoad);
  if (stranded) {
    const field = stranded === places.depot ? "depot" : "crews";
    throw new InputError({ field, message: `${located(stranded)} is ${offRoad}. ${advice}` });
  }

  const nearRoad = sites.filter((site) => !isOffRoad(site));
  const matrix = await RoadMatrix.among(distinct([...terminals, ...nearRoad]), roads);
  const reachable = await fetchReachable(matrix, places, nearRoad);
  const isReachable = (site: PlacedSite): boolean => reachable.has(matrix.indexOf(site));

  const cutOff = nearRoad.filter((site) => !isReachable(site)).map(({ id }) => `"${id}"`);
  return {
    problem: withMatrix(problem, places, nearRoad.filter(isReachable), matrix),
    warnings: [
      ...leftOut(sites.filter(isOffRoad).map(located), offRoad, advice),
      ...leftOut(cutOff, `with no road there and back in ${roads.engine.name}`),
    ],
  };
}

/**
 * The terminals' rows and columns come first. They tell which places are joined by road at all, and no table then mixes
 * two islands, which Valhalla would refuse.
 */
async function fetchReachable(matrix: RoadMatrix, places: NamedPlaces, sites: PlacedSite[]): Promise<Set<number>> {
  const indexesOf = (points: Point[]): number[] => [...new Set(points.map((point) => matrix.indexOf(point)))];
  const terminals = indexesOf(terminalsOf(places));
  const all = indexesOf([...terminalsOf(places), ...sites]);
  await matrix.fetch({ rows: terminals, columns: all });
  await matrix.fetch({ rows: all, columns: terminals });
  const regions = terminals.map((end) =>
    all.filter((point) => Math.min(matrix.seconds(end, point), matrix.seconds(point, end)) < Infinity),
  );
  for (const region of new Map(regions.map((points) => [points.join(), points])).values()) {
    await matrix.fetch({ rows: region, columns: region });
  }
  return reachableAmong(all, places.trips, matrix);
}

function withMatrix(problem: Problem, places: NamedPlaces, sites: PlacedSite[], matrix: RoadMatrix): Problem {
  const { depot, trips } = places;
  const indexById = new Map([depot, ...sites, ...terminalsOf(places)].map((at) => [at.id, matrix.indexOf(at)]));
  const indexes = [...indexById.values()];
  const cellsOf = (leg: (from: number, to: number) => number): (number | null)[][] =>
    indexes.map((from) => indexes.map((to) => orNull(leg(from, to))));
  const seconds = cellsOf((from, to) => matrix.seconds(from, to));
  const metres = cellsOf((from, to) => matrix.metres(from, to));
  const spelled = (place: NamedPlace): string | NamedPlace => (place === depot ? depot.id : place);
  const crews = problem.crews?.map((crew, at) => ({
    ...crew,
    ...(crew.start !== undefined && { start: spelled(trips[at].start) }),
    ...(crew.end !== undefined && trips[at].end && { end: spelled(trips[at].end) }),
    ...(crew.unloadAt && { unloadAt: trips[at].tips.map(spelled) }),
  }));
  const tellsMetres = !metres.some((row) => row.includes(NaN));
  const travel = { kind: "matrix" as const, places: [...indexById.keys()], seconds, ...(tellsMetres && { metres }) };
  return { ...problem, depot, sites, travel, ...(crews && { crews }) };
}

function orNull(leg: number): number | null {
  return leg === Infinity ? null : leg;
}

function terminalsOf({ depot, trips }: NamedPlaces): NamedPlace[] {
  return [depot, ...trips.flatMap(({ start, tips, end }) => [start, ...tips, ...(end ? [end] : [])])];
}

function distinct(points: Point[]): Point[] {
  return [...new Map(points.map((point) => [keyOf(point), point])).values()];
}

function leftOut(names: string[], why: string, advice?: string): string[] {
  if (names.length === 0) return [];
  const count = names.length === 1 ? "1 site" : `${names.length} sites`;
  return [`Left out ${count} ${why}: ${names.toSorted().join(", ")}.${advice ? ` ${advice}.` : ""}`];
}
