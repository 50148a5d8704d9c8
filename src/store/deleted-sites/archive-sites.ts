import type { Transaction } from "../database.js";
import { Prisma } from "../generated/client.js";
import { OBSERVATION_FLAGS } from "../observations/observation.js";
import type { StoredSite } from "../sites/site.js";

const FLAGS = Prisma.raw(OBSERVATION_FLAGS.map((flag) => `'${flag}', nullif("${flag}", false)`).join(", "));

/** Sums up rows of observations as a deleted site keeps them. */
export const OBSERVATIONS_AS_JSON = Prisma.sql`
  coalesce(jsonb_agg(jsonb_strip_nulls(jsonb_build_object(
    'siteId', "siteId", 'measure', measure, 'date', date, 'source', source, 'value', value, ${FLAGS}))), '[]')`;

/**
 * Moves sites, as `lockSites` found them, to the deleted ones with their history. It gives the deletions' ids. The
 * caller ends its transaction with `noteEvidence`.
 */
export async function archiveSites(
  tx: Transaction,
  depotId: string,
  sites: readonly StoredSite[],
  { at, by }: { at: Date; by: string },
): Promise<string[]> {
  const ids = sites.map(({ id }) => id);
  // An observation that is on its way in is waited for, and later ones find no site.
  await tx.$executeRaw`SELECT FROM "Site" WHERE "depotId" = ${depotId} AND id = ANY(${ids}::text[]) ORDER BY id FOR UPDATE`;
  const archived = await tx.$queryRaw<{ id: string }[]>`
    INSERT INTO "DeletedSite" (id, "depotId", site, observations, corrections, "deletedAt", "deletedBy")
    SELECT gen_random_uuid(), ${depotId}, site,
      (SELECT ${OBSERVATIONS_AS_JSON} FROM "Observation" WHERE "depotId" = ${depotId} AND "siteId" = site->>'id'),
      (SELECT coalesce(jsonb_agg(body ORDER BY position), '[]')
       FROM "Correction" WHERE "depotId" = ${depotId} AND "siteId" = site->>'id'),
      ${at.toISOString()}::timestamptz, ${by}
    FROM jsonb_array_elements(${JSON.stringify(sites)}::jsonb) site
    RETURNING id`;
  await tx.$executeRaw`DELETE FROM "Site" WHERE "depotId" = ${depotId} AND id = ANY(${ids}::text[])`;
  return archived.map(({ id }) => id);
}
