import { z } from "zod";
import { instantSchema } from "../../model/scalars.js";
import { storedSiteSchema } from "../sites/site.js";

export const deletedSiteSchema = z
  .object({
    id: z.uuid().describe("The deletion's own, since a site's id may be used and deleted again."),
    site: storedSiteSchema,
    observations: z.int().describe("How many went with it."),
    deletedAt: instantSchema,
    deletedBy: z.string().describe("The name of the key."),
  })
  .meta({ id: "DeletedSite" });

export type DeletedSite = z.infer<typeof deletedSiteSchema>;
