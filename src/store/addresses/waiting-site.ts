import { z } from "zod";
import { idSchema } from "../../model/scalars.js";
import { doubtSchema, matchSchema } from "../../travel/addresses/match.js";
import { siteInputSchema } from "../sites/site.js";

const unplacedSiteSchema = z.object({ id: idSchema, ...siteInputSchema.shape }).omit({ lat: true, lon: true });

export const waitingSiteSchema = z
  .object({
    id: idSchema,
    site: unplacedSiteSchema,
    status: z
      .enum(["queued", "unasked", "unanswered", ...doubtSchema.options])
      .describe(
        "queued: it is to be looked up. unasked: there is no geocoder, or no address. unanswered: the geocoder was down. " +
          `The others: ${doubtSchema.description}`,
      ),
    matches: z.array(matchSchema).describe("What the geocoder offered, best first."),
  })
  .meta({ id: "WaitingSite" });

/** All that a site has, but for its position. */
export type UnplacedSite = z.infer<typeof unplacedSiteSchema>;

export type WaitingSite = z.infer<typeof waitingSiteSchema>;
