import { z } from "zod";
import { PROBLEM_LIMITS } from "./limits.js";
import { idSchema, latSchema, lonSchema, nameSchema } from "./scalars.js";

const coordinateSchema = z.number().min(-PROBLEM_LIMITS.seconds).max(PROBLEM_LIMITS.seconds);

export const placeSchema = z.strictObject({
  id: idSchema.optional(),
  name: nameSchema.optional(),
  lat: latSchema.optional(),
  lon: lonSchema.optional(),
  x: coordinateSchema.optional(),
  y: coordinateSchema.optional(),
});

/** Somewhere to drive to: `lat` and `lon` on earth, `x` and `y` on a plane, or just an `id` in a matrix. */
export type Place = z.infer<typeof placeSchema>;
