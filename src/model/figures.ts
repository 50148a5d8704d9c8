import { z } from "zod";
import { dateSchema, idSchema, labelsSchema, nameSchema } from "./scalars.js";
import { siteRecordSchema } from "./site-record.js";

const yieldSchema = z.object({
  amount: z.number().describe("What was collected, in the depot's unit."),
  visits: z.int().describe("To collect, also those that found nothing or a shut site."),
  jobs: z.int().describe("Those that were done."),
  jobSeconds: z.number(),
});

const effortSchema = z.object({
  runs: z.int(),
  stops: z.int(),
  seconds: z.number(),
  metres: z.number().optional().describe("Of the runs whose travel tells distances. Left out if none does."),
});

const groupSchema = yieldSchema.extend({ sites: z.int() });

export const figuresSchema = z
  .object({
    from: dateSchema,
    to: dateSchema,
    unit: nameSchema.optional(),
    totals: yieldSchema.extend(effortSchema.shape),
    days: z.array(yieldSchema.extend({ date: dateSchema })).describe("Those on which anything was found or done."),
    sites: z.array(
      yieldSchema.extend({
        siteId: idSchema,
        name: nameSchema.optional(),
        tags: labelsSchema,
        ...siteRecordSchema.shape,
      }),
    ),
    tags: z
      .array(groupSchema.extend({ tag: idSchema.optional() }))
      .describe("A site counts under each of its tags. The entry without a tag is of the sites that have none."),
    fields: z
      .array(groupSchema.extend({ field: idSchema, value: z.string().optional() }))
      .describe("By each value of each own field. An entry without a value is of the sites that have none."),
    crews: z.array(effortSchema.extend({ crewId: idSchema })),
    warnings: z.array(z.string()),
  })
  .meta({ id: "Figures" });

/** What came of some sites or days. */
export type Yield = z.infer<typeof yieldSchema>;
/** What crews spent on it. */
export type Effort = z.infer<typeof effortSchema>;
/** A depot's work between two dates. */
export type Figures = z.infer<typeof figuresSchema>;
