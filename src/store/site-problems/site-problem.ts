import { z } from "zod";
import { reportDetailsSchema } from "../../model/report.js";
import { idSchema, instantSchema, nameSchema } from "../../model/scalars.js";

export const siteProblemSchema = z
  .object({
    id: z.uuid(),
    siteId: idSchema,
    siteName: nameSchema.optional(),
    runId: z.uuid(),
    reportId: idSchema,
    crewId: idSchema,
    at: instantSchema,
    ...reportDetailsSchema.shape,
    hasPhoto: z.boolean().describe("The report's photo."),
    clearedAt: instantSchema.optional(),
  })
  .meta({ id: "SiteProblem" });

/** Something at a site that a driver has told the office of. */
export type SiteProblem = z.infer<typeof siteProblemSchema>;
