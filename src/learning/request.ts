import { z } from "zod";
import { PROBLEM_LIMITS } from "../model/limits.js";
import { measureSchema, observationSchema } from "../model/observation.js";
import { openingHoursSchema } from "../model/opening-hours.js";
import { amountSchema, dateSchema } from "../model/scalars.js";
import { siteRecordSchema, switchedOffSchema } from "../model/site-record.js";
import { siteSchema } from "../model/site.js";
import { siteTermsSchema } from "../model/terms.js";

const siteToLearnSchema = siteSchema
  .extend({
    ...siteTermsSchema.shape,
    // Nothing is learned from these three. They are let through, so that sites can come straight from a file.
    ...siteRecordSchema.shape,
    openingHours: openingHoursSchema.optional(),
    switchedOff: switchedOffSchema.optional(),
    expected: amountSchema.optional().describe("A guess at the measure's mean, which the site's history outgrows."),
    min: amountSchema.optional().describe("A guess at its least."),
    max: amountSchema.optional().describe("A guess at its most."),
    lastEmptied: dateSchema.optional().describe("With fillsUp: an emptying that no observation before `date` shows."),
  })
  .refine(
    ({ min, max, expected }) => (min ?? 0) <= (expected ?? min ?? 0) && (expected ?? min ?? 0) <= (max ?? Infinity),
    {
      message: "must have min ≤ expected ≤ max",
    },
  );

/** A problem's site, whose distribution may be left out or guessed at. */
export type SiteToLearn = z.infer<typeof siteToLearnSchema>;

export const toldSchema = observationSchema.extend({
  source: z.string().optional().describe("As file:…, api:… or run:…. Two kinds that tell of one emptying count once."),
});

/** An observation, and perhaps who told of it. */
export type Told = z.infer<typeof toldSchema>;

export const learnRequestSchema = z
  .strictObject({
    sites: z.array(siteToLearnSchema).max(PROBLEM_LIMITS.sites),
    // There may be millions, so each is checked as it is read.
    observations: z.custom<readonly Told[]>(Array.isArray, "must be a list"),
    measure: measureSchema,
    date: dateSchema.describe("The day to be planned. Only the observations before it are read."),
    sameDay: z.boolean().optional().describe("Read the observations of `date` too, for a second plan on that day."),
    fillsUp: z.boolean().optional().describe("Demand grows with the days since the site was last emptied."),
  })
  .superRefine(({ sites, date }, context) => {
    const ids = new Set<string>();
    sites.forEach(({ id, lastEmptied = date }, index) => {
      const complain = (field: string, message: string): void =>
        context.addIssue({ code: "custom", path: ["sites", index, field], message });
      if (ids.has(id)) complain("id", `"${id}" is the id of an earlier site too`);
      if (lastEmptied > date) complain("lastEmptied", `must not be after the day to be planned, ${date}`);
      ids.add(id);
    });
  });

export type LearnRequest = z.infer<typeof learnRequestSchema>;
