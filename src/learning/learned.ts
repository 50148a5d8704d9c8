import { z } from "zod";
import { chanceSchema, dateSchema, idSchema } from "../model/scalars.js";

const outcomesSchema = z.object({ values: z.array(z.number()), probabilities: z.array(chanceSchema) });

export const basisSchema = z.object({
  source: z
    .enum(["given", "history", "guess", "similarSites", "none"])
    .describe("By hand; from the site's own history; from its expected, min and max; from other sites; or nothing."),
  observations: z.int().describe("The site's own observations that were read."),
  firstDate: dateSchema.optional(),
  lastDate: dateSchema.optional(),
  ownShare: chanceSchema.describe("How much of the mean comes from its own history. The rest is borrowed."),
  suspectedTypos: z.array(z.object({ date: dateSchema, value: z.number() })).describe("Values that were set aside."),
  daysSinceEmptied: z.number().optional().describe("With fillsUp: on the day to be planned."),
});

export const fillSchema = z.object({
  capacity: z.number().optional().describe("The most that it can hold."),
  capacitySource: z
    .enum(["given", "learned", "guess"])
    .optional()
    .describe("By hand; from finds that showed it full; or from the most that it has held so far."),
  perDay: z.number().describe("What comes on an average day."),
  variancePerDay: z.number(),
  daysSeen: z.number().describe("The days of its own history that the rate rests on."),
  level: z.number().describe("What it held on levelDate."),
  levelDate: dateSchema.describe("The day of its last emptying or reading."),
});

const learnedSiteSchema = z.object({
  siteId: idSchema,
  distribution: outcomesSchema.optional().describe("At a day level of 1. Left out only when the source is none."),
  chanceUnavailable: chanceSchema,
  basis: basisSchema,
  lastVisited: dateSchema.optional().describe("When a crew last found it open."),
  lastEmptied: dateSchema.optional().describe("When a crew last left nothing behind."),
  fill: fillSchema.optional().describe("With fillsUp."),
});

const strengthsSchema = z.object({
  halfLifeDays: z.number().describe("Recency: a site's observation this old counts half as much as its latest."),
  levelHalfLifeDays: z.number().describe("The same for the level of the whole depot."),
  trend: z.number().describe("From 0 to 1: how much of the depot's recent rise or fall is carried forward."),
  weekday: z
    .number()
    .describe("From 0 to 1: how much of the depot's past difference between workdays and weekends is believed."),
  siteWeekday: z.number().describe("About 0 to 1: the same for each site's own workdays and weekends."),
  carryOver: z.number().describe("About -1 to 1: how much of a site's surplus yesterday comes again today."),
  shrinkage: z.number().describe("What similar sites say is worth this many of a site's own observations."),
  daysToFull: z.number().optional().describe("With fillsUp: a site grows for this long after it is emptied."),
  weekendFill: z.number().optional().describe("With fillsUp: what a day of the weekend brings, in workdays."),
});

export const learnedSchema = z.object({
  sites: z.array(learnedSiteSchema).describe("One for each site, sorted by id."),
  dayLevel: outcomesSchema.optional().describe("Its mean is 1. Left out where the sites share none, as job times do."),
  strengths: strengthsSchema.optional().describe("Chosen by rolling validation. Left out with no history."),
  ignored: z
    .object({
      capacities: z.array(idSchema).describe("The sites whose finds are far above their capacity."),
      readings: z.int().describe("How many went unused, for want of fillsUp."),
    })
    .optional()
    .describe("Left out where nothing was."),
});

/** What a distribution rests on. */
export type Basis = z.infer<typeof basisSchema>;
export type Fill = z.infer<typeof fillSchema>;
export type LearnedSite = z.infer<typeof learnedSiteSchema>;
export type Strengths = z.infer<typeof strengthsSchema>;
export type Learned = z.infer<typeof learnedSchema>;
