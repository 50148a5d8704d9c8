import { z } from "zod";
import { idSchema } from "../../model/scalars.js";
import { countWaitingSites } from "../../store/addresses/count-waiting-sites.js";
import { findWaitingSites } from "../../store/addresses/find-waiting-sites.js";
import { waitingSiteSchema } from "../../store/addresses/waiting-site.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { pageOf, pageSchema, readCursor, type PageQuery } from "../page.js";

export const waitingListSchema = pageSchema(waitingSiteSchema).and(
  z.object({
    total: z.int(),
    geocoder: z
      .object({
        queued: z.int().describe("The sites that it has still to look up."),
        secondsLeft: z.number().describe("What they take at the set rate."),
        credit: z.string().describe("To be shown with its matches."),
      })
      .optional()
      .describe("Left out where the service has none."),
  }),
);

export type WaitingList = z.infer<typeof waitingListSchema>;

export async function listWaitingSites(
  { db, geocoder }: Context,
  depotId: string,
  query: PageQuery,
): Promise<WaitingList> {
  await readDepotWithoutTravel(db, depotId);
  // Counted first, so that a list which says that nothing is queued is the last word.
  const { total, queued } = await countWaitingSites(db, depotId);
  const sites = await findWaitingSites(db, depotId, { afterId: readCursor(query, idSchema), limit: query.limit + 1 });
  const page = { ...pageOf(sites, query, ({ id }) => id), total };
  if (!geocoder) return page;
  const { requestsPerMinute, credit } = geocoder.settings;
  return { ...page, geocoder: { queued, secondsLeft: (queued * 60) / requestsPerMinute, credit } };
}
