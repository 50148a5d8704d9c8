import { z } from "zod";
import { measureSchema, observationSchema } from "../../model/observation.js";

export const storedObservationSchema = z
  .object({
    ...observationSchema.shape,
    measure: measureSchema,
    source: z.string().describe("Where it came from: file:…, api:… or run:…"),
  })
  .meta({ id: "Observation" });

export type StoredObservation = z.infer<typeof storedObservationSchema>;

/** What tells an observation from the depot's others. */
export type ObservationKey = Pick<StoredObservation, "siteId" | "measure" | "date" | "source">;

/** Each is a column that is false unless it is given. */
export const OBSERVATION_FLAGS = [
  "atLeast",
  "unavailable",
  "reading",
  "percent",
] as const satisfies (keyof StoredObservation)[];

/** The same text for two observations that would be stored alike. */
export function textOf(observation: StoredObservation): string {
  const { siteId, measure, date, source, value } = observation;
  return JSON.stringify([siteId, measure, date, source, value, OBSERVATION_FLAGS.filter((flag) => observation[flag])]);
}
