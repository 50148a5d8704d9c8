import { z } from "zod";
import { WEEKDAYS } from "./opening-hours.js";
import { amountSchema, dateSchema, secondsSchema } from "./scalars.js";

export const TERMS_LIMITS = { visitEveryDays: 366, holidays: 1_000 } as const;

const prioritySchema = z.enum(["low", "normal", "high", "urgent"]);

/** What a site asks of the weeks ahead. */
export const siteTermsSchema = z.object({
  capacity: amountSchema.positive().optional().describe("The most that it can hold. Left out: it is learned."),
  visitEveryDays: z
    .int()
    .min(1)
    .max(TERMS_LIMITS.visitEveryDays)
    .optional()
    .describe("The longest gap between two emptyings that its contract allows."),
  dueBy: dateSchema.optional().describe("The last date on which its job is on time. Such a job must be done."),
  priority: prioritySchema.optional().describe("What gives way when not all fits. A job that has one must be done."),
  visitOnceFrom: dateSchema.optional().describe("It is required from this date on, until it has had one visit."),
});

/** How a depot weighs the weeks ahead against today. */
export const depotTermsSchema = z.object({
  overflowSecondsPerUnit: secondsSchema.optional().describe("The price of one unit lost because a site was full."),
  workingDays: z
    .array(z.enum(WEEKDAYS))
    .min(1)
    .max(WEEKDAYS.length)
    .optional()
    .describe("The weekdays on which crews go out. Left out: every day."),
  holidays: z.array(dateSchema).max(TERMS_LIMITS.holidays).optional().describe("Dates on which they do not."),
  looksAgain: z
    .boolean()
    .optional()
    .describe("Plans take a cheap look at sites long unseen. Left out: on for a new depot, and else as it was."),
});

export type Priority = z.infer<typeof prioritySchema>;
export type SiteTerms = z.infer<typeof siteTermsSchema>;
export type DepotTerms = z.infer<typeof depotTermsSchema>;
