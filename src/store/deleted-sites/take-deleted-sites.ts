import { z } from "zod";
import { correctionSchema } from "../corrections/correction.js";
import type { Transaction } from "../database.js";
import { storedObservationSchema } from "../observations/observation.js";
import { storedSiteSchema } from "../sites/site.js";
import { decodeStored } from "../stored-json.js";

const archiveSchema = z.object({
  id: z.uuid(),
  site: storedSiteSchema,
  observations: z.array(storedObservationSchema),
  corrections: z.array(correctionSchema),
});

const FORMAT = { name: "deleted site", version: 1, schema: archiveSchema };

export type SiteArchive = z.infer<typeof archiveSchema>;

/** Takes sites out from among the deleted ones, and gives all that was kept of them. */
export async function takeDeletedSites(
  tx: Transaction,
  depotId: string,
  ids: readonly string[],
): Promise<SiteArchive[]> {
  const rows = await tx.$queryRaw<{ formatVersion: number }[]>`
    DELETE FROM "DeletedSite" WHERE "depotId" = ${depotId} AND id = ANY(${ids}::uuid[])
    RETURNING id, site, observations, corrections, "formatVersion"`;
  return rows.map(({ formatVersion, ...archive }) => decodeStored(FORMAT, archive, formatVersion));
}
