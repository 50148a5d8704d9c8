import { z } from "zod";
import { measureSchema } from "../../model/observation.js";
import { storedSiteSchema } from "../../store/sites/site.js";

export const shownSiteSchema = storedSiteSchema
  .extend({
    expected: z.partialRecord(measureSchema, z.number()).describe("The mean of today's distribution, if it has one."),
  })
  .meta({ id: "Site" });

export type ShownSite = z.infer<typeof shownSiteSchema>;
