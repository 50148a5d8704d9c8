import { HISTORY_DAYS } from "../../learning/history/visits.js";
import type { SiteToLearn } from "../../learning/request.js";
import { measureSchema } from "../../model/observation.js";
import type { Depot } from "../../store/generated/client.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { localDateOf } from "../local-time.js";
import { notFound, unlessDeleted } from "../refusal.js";
import type { PackedHistory } from "../threads/learn-task.js";
import { findSet, storeSet, type DistributionSet, type SetKey } from "./distribution-set.js";
import { siteToLearn } from "./site-to-learn.js";

const DEPOT_FIELDS = { evidenceVersion: true, fillsUp: true, createdAt: true } as const;

/** The learn worker's job: has today's distributions ready before anyone asks. */
export async function learnDepot(context: Context, depotId: string): Promise<void> {
  const depot = await context.db.depot.findUnique({ where: { id: depotId }, select: { timeZone: true } });
  if (!depot) return;
  const date = localDateOf(context.now(), depot.timeZone);
  for (const measure of measureSchema.options) {
    const key = { depotId, measure, date };
    await freshOrLearned(context, key, () => findSet(context.db, key, [])).catch(unlessDeleted);
  }
}

/**
 * What `findStored` finds, if that rests on everything that was stored before this call. Otherwise the set is learned
 * now, and is not read back, since sets for other dates may push it out of the store at once.
 */
export async function freshOrLearned<Stored extends { version: number }>(
  context: Context,
  key: SetKey,
  findStored: () => Promise<Stored | undefined>,
): Promise<Stored | DistributionSet> {
  const { underWay, turns } = context.learning;
  // The version is read before the evidence, so a set may be newer than it says, and never older.
  const depot = await context.db.depot.findUnique({ where: { id: key.depotId }, select: DEPOT_FIELDS });
  if (!depot) throw notFound("depot", key.depotId);
  const stored = await findStored();
  if (stored && stored.version >= depot.evidenceVersion) return stored;

  const name = JSON.stringify([key.depotId, key.measure, key.date, depot]);
  const learning =
    underWay.get(name) ?? turns.urgent(() => learnSet(context, key, depot)).finally(() => underWay.delete(name));
  underWay.set(name, learning);
  return learning;
}

async function learnSet(
  context: Context,
  key: SetKey,
  depot: Pick<Depot, keyof typeof DEPOT_FIELDS>,
): Promise<DistributionSet> {
  const { db, threads } = context;
  const { depotId, measure, date } = key;
  const sites = (await findSites(db, depotId)).map((site) => siteToLearn(site, measure));
  const ids = new Set(sites.map(({ id }) => id));
  const histories = (await readHistories(context, key)).filter(({ siteId }) => ids.has(siteId));
  const isGivenOrGuessed = (site: SiteToLearn): boolean =>
    (site[measure] ?? site.expected ?? site.min ?? site.max) !== undefined;
  const fillsUp = depot.fillsUp && measure === "demand";
  // Most depots use one measure, and the other is not worth a thread.
  const learned =
    histories.length > 0 || sites.some(isGivenOrGuessed)
      ? await threads.run("learn", { sites, histories, measure, date, fillsUp, sameDay: true }, { lane: "urgent" })
      : { sites: [] };
  const set = { ...learned, version: depot.evidenceVersion, learnedAt: new Date() };

  await db.$transaction(async (tx) => {
    // The depot may have been deleted meanwhile, and another made under its id.
    const isSameDepot = await tx.$executeRaw`
      SELECT FROM "Depot" WHERE id = ${depotId} AND "createdAt" = ${depot.createdAt.toISOString()}::timestamptz
      FOR KEY SHARE`;
    if (isSameDepot) await storeSet(tx, key, set);
  });
  return set;
}

/** Each site's latest dates that have observations, however far apart, so that an old file outlasts the days driven. */
function readHistories({ db }: Context, { depotId, measure, date }: SetKey): Promise<PackedHistory[]> {
  return db.$queryRaw`
    WITH past AS NOT MATERIALIZED (
      SELECT * FROM "Observation"
      WHERE "depotId" = ${depotId} AND measure = ${measure}::"Measure" AND date <= ${date}::date
    )
    SELECT site.id AS "siteId", history.json
    FROM "Site" site, LATERAL (
      SELECT json_agg(json_build_array(date, value, "atLeast", unavailable) ORDER BY date, source)::text AS json
      FROM past
      WHERE "siteId" = site.id AND date >= (
        SELECT min(date)
        FROM (SELECT DISTINCT date FROM past WHERE "siteId" = site.id ORDER BY date DESC LIMIT ${HISTORY_DAYS}) latest
      )
    ) history
    WHERE site."depotId" = ${depotId} AND history.json IS NOT NULL
    ORDER BY site.id`;
}
