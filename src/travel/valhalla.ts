/** Valhalla's HTTP API: locate, sources_to_targets and route. */
import polyline from "@googlemaps/polyline-codec";
import { z } from "zod";
import { metresBetween } from "../model/leg-seconds.js";
import { engineClient, type Dialect, type EngineLink } from "./engine-client.js";
import type { RoadOptions } from "./requested-travel.js";
import type { EngineFault, Point, RoadEngine } from "./road-engine.js";

/** The cells and the route's points are Valhalla's default service limits. Its memory grows with a table's points. */
const LIMITS = { tableCells: 2_500, points: 200, routePoints: 20 };

const FAULTS: Record<number, EngineFault> = {
  150: "tooBig", // too many locations
  154: "noRoad", // farther apart than the server allows
  170: "noRoad", // unconnected regions
  171: "noRoad", // no road near a location
  442: "noRoad", // no path
};

const refusalSchema = z.object({ error_code: z.number(), error: z.string() });
const edgeSchema = z
  .object({ correlated_lat: z.number(), correlated_lon: z.number() })
  .transform(({ correlated_lat: lat, correlated_lon: lon }): Point => ({ lat, lon }));

const dialect: Dialect = {
  name: "Valhalla",
  readRefusal(body) {
    const { data } = refusalSchema.safeParse(body);
    return data && { fault: FAULTS[data.error_code] ?? "broken", reason: data.error };
  },
};

export function valhalla(link: EngineLink, { profile: costing = "auto" }: RoadOptions): RoadEngine {
  const ask = engineClient(dialect, link);
  const bare = (points: readonly Point[]): Point[] => points.map(({ lat, lon }) => ({ lat, lon }));

  return {
    name: dialect.name,
    limits: LIMITS,

    async snap(points) {
      const found = await ask({
        path: "/locate",
        body: { costing, locations: bare(points) },
        reply: z.array(z.object({ edges: z.array(edgeSchema).nullable() })).length(points.length),
      });
      // Beside a road that leads nowhere it offers the nearest that does, and its tables start from either for free.
      return found.map(({ edges }, at) => {
        const away = (edge: Point): number => metresBetween(points[at], edge);
        return edges?.toSorted((one, other) => away(other) - away(one)).at(0) ?? null;
      });
    },

    // The verbose reply is the one that every version gives.
    async table(origins, destinations) {
      const row = z
        .array(z.object({ time: z.number().nullable(), distance: z.number().nullish() }))
        .length(destinations.length);
      const reply = await ask({
        path: "/sources_to_targets",
        body: { costing, sources: bare(origins), targets: bare(destinations), verbose: true },
        reply: z.object({ sources_to_targets: z.array(row).length(origins.length) }),
      });
      return reply.sources_to_targets.map((cells) =>
        cells.map(({ time, distance: km }) =>
          time === null ? null : { seconds: time, metres: typeof km === "number" ? 1000 * km : undefined },
        ),
      );
    },

    async route(points) {
      const { trip } = await ask({
        path: "/route",
        body: { costing, locations: bare(points), directions_type: "none" },
        reply: z.object({
          trip: z.object({ legs: z.array(z.object({ shape: z.string() })).length(points.length - 1) }),
        }),
      });
      return trip.legs.map(({ shape }) => polyline.decode(shape, 6));
    },
  };
}
