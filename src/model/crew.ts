import { z } from "zod";
import { placeSchema } from "./place.js";
import { amountSchema, idSchema, labelsSchema, secondsSchema } from "./scalars.js";

const terminalSchema = z.union([idSchema, placeSchema], { error: "must be a place, or the id of one" });

export const crewSchema = z.strictObject({
  id: idSchema,
  quota: amountSchema
    .optional()
    .describe("Every crew has one, and they sum to the goal's; or none has, and they share."),
  shiftSeconds: secondsSchema.optional().describe("The crew is at its end this long after the run's start, at most."),
  start: terminalSchema.optional().describe("Left out: the depot."),
  end: terminalSchema.optional().describe("Left out: the depot, or the last stop if returnToDepot is false."),
  skills: labelsSchema.optional(),
});

export type Crew = z.infer<typeof crewSchema>;
