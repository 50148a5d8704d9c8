import { z } from "zod";
import { crewSchema } from "./crew.js";
import { distributionSchema } from "./distribution.js";
import { goalSchema } from "./goal.js";
import { PROBLEM_LIMITS } from "./limits.js";
import { placeSchema } from "./place.js";
import { secondsSchema } from "./scalars.js";
import { siteSchema } from "./site.js";
import { trafficSchema } from "./traffic.js";
import { travelSchema } from "./travel.js";

export const PROBLEM_FORMAT_VERSION = 1;

/** The shape of a problem. `parseProblem` also checks that its parts agree with each other. */
export const problemSchema = z.strictObject({
  formatVersion: z.literal(PROBLEM_FORMAT_VERSION, "comes from a newer quotaroute: upgrade to read it").optional(),
  goal: goalSchema,
  depot: placeSchema,
  returnToDepot: z.boolean().optional().describe("Default true. false ends the day at the last stop."),
  travel: travelSchema,
  traffic: trafficSchema.optional(),
  sites: z.array(siteSchema).max(PROBLEM_LIMITS.sites),
  dayLevel: distributionSchema.optional().describe("One factor, drawn once a day, on every site's demand."),
  crews: z.array(crewSchema).min(1).max(PROBLEM_LIMITS.crews).optional(),
  evenDays: z.boolean().optional().describe("Spend a little more time to give the crews days of even length."),
  shortfallSecondsPerUnit: secondsSchema
    .optional()
    .describe("What one unit short of the quota is worth in seconds. Left out: shortfall comes first, then time."),
});

/** All that the planner needs, frozen. */
export type Problem = z.infer<typeof problemSchema>;
