import { z } from "zod";
import { PROBLEM_LIMITS } from "./limits.js";
import { placeSchema } from "./place.js";
import { amountSchema, idSchema, labelsSchema, secondsSchema } from "./scalars.js";
import { windowSchema, windowsSchema } from "./window.js";

const PLACE_OR_ID = { error: "must be a place, or the id of one" };

const terminalSchema = z.union([idSchema, placeSchema], PLACE_OR_ID);
export const tipSchema = placeSchema.extend({ open: windowsSchema.optional() });
export const breakSchema = windowSchema.safeExtend({ seconds: secondsSchema.describe("How long it lasts.") });
const siteIdsSchema = z.array(idSchema).max(PROBLEM_LIMITS.sites);

/** A place at which a van can be emptied. */
export type Tip = z.infer<typeof tipSchema>;

/** A rest of `seconds` that must begin within its window, if the crew is still out by the window's end. */
export type Break = z.infer<typeof breakSchema>;

export const crewSchema = z.strictObject({
  id: idSchema,
  quota: amountSchema
    .optional()
    .describe("Every crew has one, and they sum to the goal's; or none has, and they share."),
  startSeconds: secondsSchema.optional().describe("It leaves this long after the run's start. Default 0."),
  shiftSeconds: secondsSchema.optional().describe("The crew is at its end this long after it leaves, at most."),
  callOutSeconds: secondsSchema.optional().describe("The price of sending it out at all."),
  start: terminalSchema.optional().describe("Left out: the depot."),
  end: terminalSchema.optional().describe("Left out: the depot, or the last stop if returnToDepot is false."),
  skills: labelsSchema.optional(),
  breaks: z.array(breakSchema).max(PROBLEM_LIMITS.breaksPerCrew).optional(),
  capacity: amountSchema.positive().optional().describe("What its van holds, in the quota's unit."),
  load: amountSchema.optional().describe("What is in its van when it leaves. Default 0."),
  unloadSeconds: secondsSchema.optional().describe("Default 0. The unloading that ends the day is not counted."),
  unloadAt: z
    .array(z.union([idSchema, tipSchema], PLACE_OR_ID))
    .max(PROBLEM_LIMITS.tipsPerCrew)
    .optional()
    .describe("Left out: the depot. Empty: its day ends when the van is full."),
  firstStops: siteIdsSchema.optional().describe("Its tour begins with these sites, which are then required."),
  pinnedStops: siteIdsSchema.optional().describe("Its tour has these sites in this order, which are then required."),
  stops: siteIdsSchema
    .optional()
    .describe(
      "Its whole tour, given by hand. Where one crew has this, nothing is searched, and one without stays home.",
    ),
});

export type Crew = z.infer<typeof crewSchema>;
