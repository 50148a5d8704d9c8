import { measureSchema, type Measure } from "../../model/observation.js";
import { meanOf } from "../../model/outcomes.js";
import type { Depot } from "../../store/depots/depot.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { localDateOf } from "../local-time.js";
import { notFound } from "../refusal.js";
import { findMeans, findSet, type DistributionSet, type SetKey } from "./distribution-set.js";
import type { SiteDistributions } from "./distributions.js";
import { freshOrLearned } from "./learn-distributions.js";

/** Distributions that rest on every observation stored so far. If the learn worker is behind, it learns them now. */
export async function readSet(context: Context, key: SetKey, siteIds: readonly string[]): Promise<DistributionSet> {
  const set = await freshOrLearned(context, key, () => findSet(context.db, key, siteIds));
  const wanted = new Set(siteIds);
  return { ...set, sites: set.sites.filter(({ siteId }) => wanted.has(siteId)) };
}

export async function readSiteDistributions(
  context: Context,
  depotId: string,
  siteId: string,
  requestedDate?: string,
): Promise<SiteDistributions> {
  const depot = await readDepotWithoutTravel(context.db, depotId);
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
  depot: Pick<Depot, "id" | "timeZone">,
  measure: Measure,
  siteIds: readonly string[],
): Promise<Map<string, number>> {
  const key = { depotId: depot.id, measure, date: localDateOf(context.now(), depot.timeZone) };
  const set = await freshOrLearned(context, key, () => findMeans(context.db, key, siteIds));
  if ("means" in set) return new Map(set.means);
  return new Map(
    set.sites.flatMap(({ siteId, distribution }) => (distribution ? [[siteId, meanOf(distribution)]] : [])),
  );
}
