/** OSRM's HTTP API, v1: the table and route services. It writes longitude first. */
import polyline from "@googlemaps/polyline-codec";
import { z } from "zod";
import { engineClient, type Dialect, type EngineLink } from "./engine-client.js";
import type { EngineFault, Line, Point, RoadEngine } from "./road-engine.js";

/** osrm-routed's default is 100 × 100 cells, and 200 points keep the address under the 8 KiB that it reads. */
const LIMITS = { tableCells: 10_000, points: 200, routePoints: 100 };

const FAULTS: Record<string, EngineFault> = {
  TooBig: "tooBig",
  NoSegment: "noRoad",
  NoTable: "noRoad",
  NoRoute: "noRoad",
};

const refusalSchema = z.object({ code: z.string(), message: z.string().optional() });
const waypointSchema = z.object({ location: z.tuple([z.number(), z.number()]) });
const legSchema = z.object({ steps: z.array(z.object({ geometry: z.string() })) });

const dialect: Dialect = {
  name: "OSRM",
  readRefusal(body) {
    const { data } = refusalSchema.safeParse(body);
    return data && { fault: FAULTS[data.code] ?? "broken", reason: data.message ?? data.code };
  },
};

export function osrm(link: EngineLink, profile = "driving"): RoadEngine {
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

  return {
    name: dialect.name,
    limits: LIMITS,

    // The nearest service takes one point a request, and a table of one row snaps them all. With `radiuses`, one point
    // at sea would fail the whole request.
    async snap(points) {
      const reply = z.object({ destinations: z.array(waypointSchema).length(points.length) });
      const { destinations } = await ask({ ...tableRequest(points.slice(0, 1), points), reply });
      return destinations.map(({ location: [lon, lat] }) => ({ lat, lon }));
    },

    async table(origins, destinations) {
      const row = z.array(z.number().nullable()).length(destinations.length);
      const cells = z.array(row).length(origins.length);
      const { path, query } = tableRequest(origins, destinations);
      const { durations, distances } = await ask({
        path,
        query: `${query}&annotations=duration,distance`,
        reply: z.object({ durations: cells, distances: cells.optional() }),
      });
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
