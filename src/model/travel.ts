import { z } from "zod";
import { PROBLEM_LIMITS } from "./limits.js";
import { idSchema, secondsSchema } from "./scalars.js";

export const straightLineSchema = z.strictObject({
  kind: z.literal("straightLine"),
  speedKmh: z.number().min(1e-6).max(1e6).optional(),
  detourFactor: z.number().min(1e-6).max(1e6).optional(),
});

const planeSchema = z.strictObject({ kind: z.literal("plane"), round: z.boolean().optional() });

const cellsSchema = z.array(z.array(secondsSchema.nullable())).max(PROBLEM_LIMITS.sites + 1);

const matrixSchema = z.strictObject({
  kind: z.literal("matrix"),
  seconds: cellsSchema.describe("seconds[from][to]. null is a leg that cannot be driven."),
  metres: cellsSchema.optional().describe("The same legs' lengths, so that plans and runs can tell their distance."),
  places: z.array(idSchema).optional().describe("The rows' ids. Left out: the depot, then the sites in order."),
});

/** Travel that needs no I/O. A road engine is resolved to a matrix before planning. */
export const travelSchema = z.discriminatedUnion("kind", [straightLineSchema, planeSchema, matrixSchema]);

export type Travel = z.infer<typeof travelSchema>;
