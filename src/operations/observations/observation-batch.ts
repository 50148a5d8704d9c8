import { z } from "zod";
import { measureSchema, observationSchema } from "../../model/observation.js";
import { idSchema } from "../../model/scalars.js";
import { SERVICE_LIMITS } from "../limits.js";

const observationInputSchema = observationSchema
  .extend({
    measure: measureSchema.optional().describe("Left out: the request's."),
    id: idSchema
      .optional()
      .describe("Sent again with the same site, date and measure, it updates. Left out: each is a new observation."),
  })
  .refine(({ value, unavailable }) => (value === undefined) === (unavailable === true), {
    path: ["value"],
    message: "is required, except with unavailable: true, where it must be left out",
  });

export const observationBatchSchema = z.strictObject({
  measure: measureSchema.default("demand"),
  observations: z.array(observationInputSchema).min(1).max(SERVICE_LIMITS.observationsPerRequest),
});

export type ObservationBatch = z.infer<typeof observationBatchSchema>;
