import { z } from "zod";
import { REPORT_LIMITS, REPORT_REASONS } from "./report-details.js";
import { amountSchema, idSchema, instantSchema, latSchema, lonSchema, textSchema } from "./scalars.js";

/** What a driver may add for the office. No rule reads it. */
export const reportDetailsSchema = z.object({
  reason: z.enum(REPORT_REASONS).optional().describe("All but closed and tooLong raise a problem at the site."),
  note: textSchema(REPORT_LIMITS.noteLength).optional().describe("It raises a problem at the site."),
  position: z
    .strictObject({ lat: latSchema, lon: lonSchema, accuracyMetres: z.number().min(0).optional() })
    .optional()
    .describe("Where the phone was."),
});

export const reportSchema = z
  .strictObject({
    id: idSchema.describe("Made by the client. Sending a report again changes nothing."),
    siteId: idSchema,
    kind: z.enum(["visited", "served", "declined", "unavailable", "unloaded", "break", "retracted"]),
    value: amountSchema
      .optional()
      .describe("visited: the amount found, or the seconds that the job will take. served: the seconds that it took."),
    atLeast: z.boolean().optional().describe("More than the value was left behind."),
    at: instantSchema.optional().describe("When the crew was ready to go on."),
    seq: z.int().min(0).max(2_147_483_647).optional(),
    crewId: idSchema.optional(),
    planId: idSchema.optional(),
    replaces: idSchema.optional().describe("The id of the report that this one corrects or withdraws."),
    ...reportDetailsSchema.shape,
  })
  .superRefine(({ id, kind, value, replaces }, context) => {
    const complain = (field: string, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    if (kind === "visited" && value === undefined) complain("value", "is required in a visited report");
    if (kind === "retracted" && replaces === undefined) complain("replaces", "is required in a retracted report");
    if (replaces === id) complain("replaces", "must name another report");
  });

/** What the service adds to a report for the rules. */
export const reportMarksSchema = z.object({
  reopened: z.boolean().optional().describe("Its amount counts, but a replan has made its site one to visit again."),
});

/** What the driver says. */
export type Report = z.infer<typeof reportSchema> & z.infer<typeof reportMarksSchema>;

export type ReportDetails = z.infer<typeof reportDetailsSchema>;
