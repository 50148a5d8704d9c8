import { z } from "zod";
import { amountSchema, idSchema, instantSchema } from "./scalars.js";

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
  })
  .superRefine(({ id, kind, value, replaces }, context) => {
    const complain = (field: string, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    if (kind === "visited" && value === undefined) complain("value", "is required in a visited report");
    if (kind === "retracted" && replaces === undefined) complain("replaces", "is required in a retracted report");
    if (replaces === id) complain("replaces", "must name another report");
  });

/** What the driver says. */
export type Report = z.infer<typeof reportSchema>;
