import { measureSchema, type Measure } from "../../model/observation.js";
import { meanOf } from "../../model/outcomes.js";
import type { Depot } from "../../store/depots/depot.js";
import type { DistributionSet, SetKey } from "../../store/learning/distribution-set.js";
import { findMeans } from "../../store/learning/find-means.js";
import { findSet } from "../../store/learning/find-set.js";
import { findSiteIds } from "../../store/sites/find-site-ids.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { localDateOf } from "../local-time.js";
import { notFound } from "../refusal.js";
import type { SiteDistributions } from "./distributions.js";
import { learnedAsAsked } from "./last-learned.js";

/** Distributions that rest on every observation stored so far. If the learn worker is behind, it learns them now. */
export async function readSet(
  context: Context,
  key: SetKey,
  siteIds: readonly string[],
  fresh = true,
): Promise<DistributionSet> {
  const set = await learnedAsAsked(context, key, fresh, (stored) => findSet(context.db, stored, siteIds));
  const wanted = new Set(siteIds);
  return { ...set, sites: set.sites.filter(({ siteId }) => wanted.has(siteId)) };
}

export async function readSiteDistributions(
  context: Context,
  depotId: string,
  siteId: string,
  asked: { date?: string; fresh?: boolean } = {},
): Promise<SiteDistributions> {
  const depot = await readDepotWithoutTravel(context.db, depotId);
  if ((await findSiteIds(context.db, depotId, [siteId])).size === 0) throw notFound("site", siteId);
  const date = asked.date ?? localDateOf(context.now(), depot.timeZone);
  const shown: SiteDistributions = { siteId, date };
  for (const measure of measureSchema.options) {
    const set = await readSet(context, { depotId, measure, date }, [siteId], asked.fresh);
    const { sites, dayLevel, strengths, version, learnedAt } = set;
    if (!sites[0]?.distribution) continue;
    const { distribution, chanceUnavailable, basis, fill } = sites[0];
    const mean = meanOf(distribution);
    shown[measure] = {
      ...distribution,
      mean,
      chanceUnavailable,
      basis,
      fill,
      dayLevel,
      strengths,
      version,
      learnedAt: learnedAt.toISOString(),
    };
  }
  return shown;
}

/** The mean of today's distribution, by site. */
export async function readMeans(
  context: Context,
  depot: Pick<Depot, "id" | "timeZone">,
  measure: Measure,
  siteIds: readonly string[],
  fresh = true,
): Promise<Map<string, number>> {
  const key = { depotId: depot.id, measure, date: localDateOf(context.now(), depot.timeZone) };
  const set = await learnedAsAsked(context, key, fresh, (stored) => findMeans(context.db, stored, siteIds));
  if ("means" in set) return new Map(set.means);
  return new Map(
    set.sites.flatMap(({ siteId, distribution }) => (distribution ? [[siteId, meanOf(distribution)]] : [])),
  );
}
