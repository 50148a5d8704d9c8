import { z } from "zod";
import { clockTimeSchema } from "../../model/opening-hours.js";
import { idSchema, latSchema, lonSchema, nameSchema, secondsSchema } from "../../model/scalars.js";
import { depotTermsSchema } from "../../model/terms.js";
import { timeZoneSchema } from "../../model/time-zone.js";
import { trafficPeriodSchema } from "../../model/weekly-traffic.js";
import { crewsSchema } from "./depot-crews.js";
import { depotTravelSchema } from "./depot-travel.js";

/** With the learned hours, as many as a day's problem has room for. */
const TRAFFIC_PERIODS = 48;

export const depotInputSchema = z.strictObject({
  name: nameSchema.optional(),
  lat: latSchema,
  lon: lonSchema,
  timeZone: timeZoneSchema.default("UTC"),
  unit: nameSchema.optional().describe('What amounts are counted in, such as "kg".'),
  travel: depotTravelSchema.optional().describe("For plans that name none. Left out: straight lines."),
  stopSeconds: secondsSchema.default(0).describe("For sites that name none. 0: as learned from the reports' clock."),
  startTime: clockTimeSchema.default("08:00").describe("When the crews set out, for plans that do not say."),
  fillsUp: z.boolean().default(false).describe("Demand grows with the days since a site was last emptied."),
  crews: crewsSchema.optional().describe("For plans that name none. Left out: one crew."),
  traffic: z
    .array(trafficPeriodSchema)
    .max(TRAFFIC_PERIODS)
    .optional()
    .describe("Used in place of what was learned for those hours. Of two that overlap, the later wins."),
  learnsTimes: z.boolean().optional().describe("Default true. false: plans use no learned traffic or time at a stop."),
  ...depotTermsSchema.shape,
});

export const depotSchema = z.object({ id: idSchema, ...depotInputSchema.shape }).meta({ id: "Depot" });

export type DepotInput = z.infer<typeof depotInputSchema>;

/** Where crews start, with the settings that its plans fall back on. */
export type Depot = z.infer<typeof depotSchema>;
