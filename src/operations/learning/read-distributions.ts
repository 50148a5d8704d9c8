import { measureSchema, type Measure } from "../../model/observation.js";
import { meanOf } from "../../model/outcomes.js";
import type { Context } from "../context.js";
import type { Depot } from "../depots/depot.js";
import { readDepot } from "../depots/read-depots.js";
import { localDateOf } from "../local-time.js";
import { notFound } from "../refusal.js";
import { findSet, type DistributionSet, type SetKey } from "./distribution-set.js";
import type { SiteDistributions } from "./distributions.js";
import { refreshSet } from "./learn-distributions.js";

/** Distributions that rest on every observation stored so far. If the learn worker is behind, it learns them now. */
export async function readSet(context: Context, key: SetKey, siteIds?: readonly string[]): Promise<DistributionSet> {
  await refreshSet(context, key);
  const set = await findSet(context.db, key, siteIds);
  if (!set) throw notFound("depot", key.depotId);
  return set;
}

export async function readSiteDistributions(
  context: Context,
  depotId: string,
  siteId: string,
  requestedDate?: string,
): Promise<SiteDistributions> {
  const depot = await readDepot(context.db, depotId);
  if (!(await context.db.site.count({ where: { depotId, id: siteId } }))) throw notFound("site", siteId);
  const date = requestedDate ?? localDateOf(context.now(), depot.timeZone);
  const shown: SiteDistributions = { siteId, date };
  for (const measure of measureSchema.options) {
    const { sites, learnedAt, ...shared } = await readSet(context, { depotId, measure, date }, [siteId]);
    if (!sites[0]?.distribution) continue;
    const { distribution, chanceUnavailable, basis } = sites[0];
    const mean = meanOf(distribution);
    shown[measure] = { ...distribution, mean, chanceUnavailable, basis, ...shared, learnedAt: learnedAt.toISOString() };
  }
  return shown;
}

/** The mean of today's distribution, by site. */
export async function readMeans(
  context: Context,
  depot: Depot,
  measure: Measure,
  siteIds: readonly string[],
): Promise<Map<string, number>> {
  const date = localDateOf(context.now(), depot.timeZone);
  await refreshSet(context, { depotId: depot.id, measure, date });
  const rows = await context.db.$queryRaw<{ siteId: string; mean: number }[]>`
    SELECT "siteId", mean FROM "LearnedDistribution"
    WHERE "depotId" = ${depot.id} AND measure = ${measure}::"Measure" AND date = ${date}::date
      AND "siteId" = ANY(${siteIds}::text[])`;
  return new Map(rows.map(({ siteId, mean }) => [siteId, mean]));
}
