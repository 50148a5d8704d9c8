/** OSRM's HTTP API, v1: the table and route services. It writes longitude first. */
import polyline from "@googlemaps/polyline-codec";
import { z } from "zod";
import { metresBetween } from "../model/leg-seconds.js";
import { engineClient, type Dialect, type EngineLink } from "./engine-client.js";
import type { RoadOptions } from "./requested-travel.js";
import { RoadEngineError, type EngineFault, type Line, type Point, type RoadEngine } from "./road-engine.js";

/** osrm-routed's default is 100 × 100 cells, and 200 points keep the address under the 8 KiB that it reads. */
const LIMITS = { tableCells: 10_000, points: 200, routePoints: 100 };

const FAULTS: Record<string, EngineFault> = {
  TooBig: "tooBig",
  NoSegment: "noRoad",
  NoTable: "noRoad",
  NoRoute: "noRoad",
};

const refusalSchema = z.object({ code: z.string(), message: z.string().optional() });
const waypointSchema = z
  .object({ location: z.tuple([z.number(), z.number()]) })
  .transform(({ location: [lon, lat] }): Point => ({ lat, lon }));
const legSchema = z.object({ steps: z.array(z.object({ geometry: z.string() })) });

const dialect: Dialect = {
  name: "OSRM",
  readRefusal(body) {
    const { data } = refusalSchema.safeParse(body);
    return data && { fault: FAULTS[data.code] ?? "broken", reason: data.message ?? data.code };
  },
};

/**
 * OSRM moves a point off a small island of roads, however far, unless every point of the request is on that island.
 * So where a point lands depends on its company, and is checked in every reply.
 */
export function osrm(link: EngineLink, { profile = "driving", maxSnapMetres }: RoadOptions): RoadEngine {
  const ask = engineClient(dialect, link);

  const pathOf = (service: string, points: readonly Point[]): string =>
    `/${service}/v1/${profile}/${points.map(({ lat, lon }) => `${lon.toFixed(6)},${lat.toFixed(6)}`).join(";")}`;

  function tableRequest(origins: readonly Point[], destinations: readonly Point[]): { path: string; query: string } {
    const indexes = (points: readonly Point[], first: number): string => points.map((_, at) => first + at).join(";");
    return {
      path: pathOf("table", [...origins, ...destinations]),
      query: `sources=${indexes(origins, 0)}&destinations=${indexes(destinations, origins.length)}&generate_hints=false`,
    };
  }

  const isFar = (point: Point, spot: Point): boolean => Math.round(metresBetween(point, spot)) > maxSnapMetres;

  // The nearest service takes one point a request, and a table of one row snaps them all. With `radiuses`, one point
  // at sea would fail the whole request.
  async function snapTogether(points: readonly Point[]): Promise<Point[]> {
    const reply = z.object({ destinations: z.array(waypointSchema).length(points.length) });
    return (await ask({ ...tableRequest(points.slice(0, 1), points), reply })).destinations;
  }

  return {
    name: dialect.name,
    limits: LIMITS,

    async snap(points) {
      const spots = await snapTogether(points);
      for (const [at, point] of points.entries()) {
        if (points.length > 1 && isFar(point, spots[at])) [spots[at]] = await snapTogether([point]);
      }
      return spots;
    },

    async table(origins, destinations) {
      const row = z.array(z.number().nullable()).length(destinations.length);
      const cells = z.array(row).length(origins.length);
      const { path, query } = tableRequest(origins, destinations);
      const spots = (points: readonly Point[]): z.ZodType<Point[]> => z.array(waypointSchema).length(points.length);
      const { durations, distances, ...landed } = await ask({
        path,
        query: `${query}&annotations=duration,distance`,
        reply: z.object({
          durations: cells,
          distances: cells.optional(),
          sources: spots(origins),
          destinations: spots(destinations),
        }),
      });
      const landings = [...landed.sources, ...landed.destinations];
      if ([...origins, ...destinations].some((point, at) => isFar(point, landings[at]))) {
        throw new RoadEngineError("noRoad", "OSRM joins these places only by moving one of them off its island");
      }
      return durations.map((times, from) =>
        times.map((seconds, to) => (seconds === null ? null : { seconds, metres: distances?.[from][to] ?? undefined })),
      );
    },

    // Only steps tell where one leg ends. The van may turn round at a stop, as it may in the table.
    async route(points) {
      const { routes } = await ask({
        path: pathOf("route", points),
        query: "steps=true&overview=false&geometries=polyline6&continue_straight=false&generate_hints=false",
        reply: z.object({ routes: z.array(z.object({ legs: z.array(legSchema).length(points.length - 1) })).min(1) }),
      });
      return routes[0].legs.map(({ steps }) => joined(steps.map(({ geometry }) => polyline.decode(geometry, 6))));
    },
  };
}

/** Each step begins where the one before it ended. */
function joined(steps: Line[]): Line {
  return steps.flat().filter(([lat, lon], at, all) => at === 0 || lat !== all[at - 1][0] || lon !== all[at - 1][1]);
}
