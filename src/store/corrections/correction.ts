import { z } from "zod";
import { instantSchema, nameSchema } from "../../model/scalars.js";
import { storedObservationSchema } from "../observations/observation.js";

export const correctionSchema = z
  .object({
    id: z.uuid(),
    at: instantSchema,
    by: z.string().describe("The name of the key that made it."),
    reason: nameSchema.optional(),
    original: storedObservationSchema.describe("What its source had said."),
    before: storedObservationSchema.optional().describe("Left out: it had been removed, and is put back."),
    after: storedObservationSchema.optional().describe("Left out: it is removed."),
  })
  .meta({ id: "Correction" });

/** One change by hand to one observation. */
export type Correction = z.infer<typeof correctionSchema>;

export const CORRECTION_FORMAT = { name: "correction", version: 1, schema: correctionSchema };
