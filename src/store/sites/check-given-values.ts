import { valuesIn } from "../../learning/shapes/summary.js";
import { InputError } from "../../model/input-error.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import type { Transaction } from "../database.js";
import type { StoredSite } from "./site.js";

/**
 * Refuses sites that would take the depot's given distributions past their limit, since whatever reads a depot holds
 * them all in memory. A depot that was over the limit before there was one may still be changed, and not grow.
 */
export async function checkGivenValues(tx: Transaction, depotId: string, sites: readonly StoredSite[]): Promise<void> {
  const given = sites.reduce((sum, site) => sum + valuesIn(site.demand) + valuesIn(site.serviceSeconds), 0);
  if (given === 0) return;
  const [{ stored, replaced }] = await tx.$queryRaw<{ stored: number; replaced: number }[]>`
    SELECT coalesce(sum(length), 0)::float8 AS stored,
      coalesce(sum(length) FILTER (WHERE id = ANY(${sites.map(({ id }) => id)}::text[])), 0)::float8 AS replaced
    FROM "Site", unnest(ARRAY[demand, "serviceSeconds"]) AS distribution,
      jsonb_array_length(coalesce(distribution->'samples', distribution->'values')) AS length
    WHERE "depotId" = ${depotId}`;
  if (given <= replaced || stored - replaced + given <= PROBLEM_LIMITS.outcomesPerDepot) return;
  const limit = PROBLEM_LIMITS.outcomesPerDepot.toLocaleString("en");
  throw new InputError({
    message: `the distributions given to a depot's sites may have at most ${limit} values in all: a few hundred for each site plan as well`,
  });
}
