import { z } from "zod";
import type { Problem } from "../model/problem.js";
import { travelSchema } from "../model/travel.js";

/** Forgives a pin in the middle of a park or a car park, and catches one in the sea. */
export const DEFAULT_MAX_SNAP_METRES = 500;

const roadOptions = {
  maxSnapMetres: z
    .number()
    .min(1)
    .max(35_000)
    .optional()
    .describe(`A site that is farther than this from any road is left out. Default ${DEFAULT_MAX_SNAP_METRES}.`),
  allowStraightLines: z
    .boolean()
    .optional()
    .describe("If the engine fails, plan on straight lines and say so in a warning. Default false: the plan fails."),
};

const osrmSchema = z.strictObject({
  kind: z.literal("osrm"),
  profile: z
    .string()
    .regex(/^[a-zA-Z0-9]{1,40}$/, "must be 1 to 40 letters or digits")
    .optional()
    .describe("Default driving. It matters only where a proxy chooses among several servers by it."),
  ...roadOptions,
});

const valhallaSchema = z.strictObject({
  kind: z.literal("valhalla"),
  profile: z
    .enum(["auto", "truck", "bus", "taxi", "motorcycle", "motor_scooter", "bicycle", "pedestrian"])
    .optional()
    .describe("Valhalla's costing model. Default auto."),
  ...roadOptions,
});

/** Travel by a road engine. It never holds the engine's address: that comes from the operator's settings alone. */
export const roadTravelSchema = z.discriminatedUnion("kind", [osrmSchema, valhallaSchema]);

/** Travel as a depot, a plan request or a problem's file may ask for it. */
export const requestedTravelSchema = z.discriminatedUnion("kind", [
  ...travelSchema.options,
  osrmSchema,
  valhallaSchema,
]);

export type RoadTravel = z.infer<typeof roadTravelSchema>;
export type RequestedTravel = z.infer<typeof requestedTravelSchema>;

/** What an engine's adapter needs of it. */
export interface RoadOptions {
  profile?: string;
  maxSnapMetres: number;
}

/** A problem whose travel may still have to be fetched. `resolveTravel` makes a `Problem` of it. */
export type RequestedProblem = Omit<Problem, "travel"> & { travel: RequestedTravel };

export function isRoadTravel(travel: RequestedTravel): travel is RoadTravel {
  return travel.kind === "osrm" || travel.kind === "valhalla";
}
