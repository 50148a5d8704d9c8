import polyline from "@googlemaps/polyline-codec";
import { startLoopbackServer } from "./loopback-server.js";

type Point = { lat: number; lon: number };
type Answer = [status: number, body: unknown];

/**
 * A made-up town on a grid, from 10° N, 20° E. A block is 0.001°, and takes 10 s, or 15 s westward. West of the town
 * is the sea, and 500 blocks or more to the north is an island with no bridge. 100 blocks to the west lies an islet,
 * whose few roads the engines do not trust.
 */
export function corner(east: number, north: number): Point {
  return { lat: 10 + north / 1000, lon: 20 + east / 1000 };
}

const blocksOf = ({ lat, lon }: Point) => [Math.round((lon - 20) * 1000), Math.round((lat - 10) * 1000)];
const nearestRoad = ({ lat, lon }: Point): Point => ({ lat, lon: Math.max(20, lon) });
const onIsland = (point: Point) => blocksOf(point)[1] >= 500;
const onIslet = (point: Point) => blocksOf(point)[0] === -100;
/** Valhalla looks for a road within 35 km. */
const outOfSight = (point: Point) => blocksOf(point)[0] < -320;

export function townSeconds(from: Point, to: Point): number | null {
  if (onIsland(from) !== onIsland(to)) return null;
  const [[x1, y1], [x2, y2]] = [blocksOf(from), blocksOf(to)];
  return 10 * Math.abs(y2 - y1) + (x2 >= x1 ? 10 * (x2 - x1) : 15 * (x1 - x2));
}

/** A block is 100 m long. */
export function townMetres(from: Point, to: Point): number {
  const [[x1, y1], [x2, y2]] = [blocksOf(from), blocksOf(to)];
  return 100 * (Math.abs(y2 - y1) + Math.abs(x2 - x1));
}

/** A van drives east or west first, and then north or south. */
export function townShape(from: Point, to: Point): [number, number][] {
  return [from, { lat: from.lat, lon: to.lon }, to].map(({ lat, lon }) => [+lat.toFixed(6), +lon.toFixed(6)]);
}

interface Options {
  seconds?: typeof townSeconds;
  /** Lower than the engine's default, as a hosted server may have it. */
  tableCells?: number;
}

/** Speaks the engine's HTTP API on loopback, and refuses what the real one refuses with its default limits. */
export async function startMockEngine(kind: "osrm" | "valhalla", { seconds = townSeconds, tableCells }: Options = {}) {
  const state = { pairs: 0, outage: (): number | undefined => undefined };
  const table = (from: Point[], to: Point[]) => {
    state.pairs += from.length * to.length;
    return from.map((origin) => to.map((destination) => seconds(origin, destination)));
  };
  const legsOf = (points: Point[]) => points.slice(1).map((to, at) => [points[at], to] as const);
  const hasGap = (points: Point[]) => legsOf(points).some(([from, to]) => seconds(from, to) === null);

  function osrm(url: string): Answer {
    const refuse = (code: string): Answer => [400, { code, message: code }];
    if (url.length > 7800) return [400, ""];
    const { pathname, searchParams } = new URL(url, "http://engine");
    const [, service, list] = /\/(table|route)\/v1\/[a-zA-Z0-9]+\/([-\d.,;]+)$/.exec(pathname) ?? [];
    if (!list) return refuse("InvalidUrl");
    const points = list.split(";").map((pair) => ({ lon: +pair.split(",")[0], lat: +pair.split(",")[1] }));
    if (points.length < 2) return refuse("InvalidOptions");
    if (service === "route") {
      if (points.length > 500) return refuse("TooBig");
      if (hasGap(points)) return refuse("NoRoute");
      const precision = searchParams.get("geometries") === "polyline6" ? 6 : 5;
      const legs = legsOf(points).map(([from, to]) => {
        const [a, b, c] = townShape(from, to);
        const steps = [a, b, c].map((start, at) => ({ geometry: polyline.encode([start, at ? c : b], precision) }));
        return { steps: searchParams.get("steps") === "true" ? steps : [] };
      });
      return [200, { code: "Ok", routes: [{ legs }] }];
    }
    const picked = (name: string) => searchParams.get(name)!.split(";");
    const landed = points.every(onIslet) ? points : points.map(nearestRoad);
    const [from, to] = ["sources", "destinations"].map((name) => picked(name).map((at) => landed[+at]));
    if (from.length * to.length > (tableCells ?? 10_000)) return refuse("TooBig");
    const waypoints = (some: Point[]) => some.map(({ lat, lon }) => ({ location: [lon, lat] }));
    const wantsMetres = searchParams.get("annotations")?.includes("distance");
    const distances = wantsMetres ? from.map((origin) => to.map((end) => townMetres(origin, end))) : undefined;
    return [
      200,
      { code: "Ok", durations: table(from, to), distances, sources: waypoints(from), destinations: waypoints(to) },
    ];
  }

  function valhalla(url: string, { locations, sources, targets }: Record<string, Point[]>): Answer {
    const refuse = (code: number): Answer => [400, { error_code: code, error: `Error ${code}`, status_code: 400 }];
    if (url.includes("/locate")) {
      const edge = ({ lat, lon }: Point) => ({ correlated_lat: lat, correlated_lon: lon });
      const roadsAt = (point: Point) => (onIslet(point) ? [point, nearestRoad(point)] : [nearestRoad(point)]);
      return [200, locations.map((point) => ({ edges: outOfSight(point) ? [] : roadsAt(point).map(edge) }))];
    }
    if (url.includes("/route")) {
      if (locations.length > 20) return refuse(150);
      if (hasGap(locations)) return refuse(442);
      const legs = legsOf(locations).map(([from, to]) => ({ shape: polyline.encode(townShape(from, to), 6) }));
      return [200, { trip: { legs } }];
    }
    if (sources.length * targets.length > (tableCells ?? 2_500)) return refuse(150);
    const all = [...sources, ...targets];
    if (all.some(outOfSight) || new Set(all.map(onIsland)).size > 1) return refuse(170);
    const times = table(sources.map(nearestRoad), targets.map(nearestRoad));
    const km = (from: number, to: number) => townMetres(nearestRoad(sources[from]), nearestRoad(targets[to])) / 1000;
    return [
      200,
      { sources_to_targets: times.map((row, from) => row.map((time, to) => ({ time, distance: km(from, to) }))) },
    ];
  }

  const server = await startLoopbackServer(({ url, body }, response) => {
    const outage = state.outage();
    const [status, reply] = outage ? [outage, ""] : kind === "osrm" ? osrm(url) : valhalla(url, JSON.parse(body));
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(reply));
  });
  return Object.assign(state, server, { engines: { [kind]: server.url } });
}
