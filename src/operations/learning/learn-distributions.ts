import type { SiteToLearn } from "../../learning/request.js";
import { measureSchema, type Measure } from "../../model/observation.js";
import { toDateColumn } from "../../store/date-column.js";
import type { Depot } from "../../store/generated/client.js";
import type { Context } from "../context.js";
import { localDateOf } from "../local-time.js";
import { findSites } from "../sites/find-sites.js";
import type { StoredSite } from "../sites/site.js";
import type { PackedHistory } from "../threads/learn-task.js";
import { storeSet, type SetKey } from "./distribution-set.js";

/** Learning reads this far back from the latest observation: a year, and enough more to compare its seasons. */
const HISTORY_DAYS = 400;

const DEPOT_FIELDS = { evidenceVersion: true, fillsUp: true, createdAt: true } as const;

/** The learn worker's job: has today's distributions ready before anyone asks. */
export async function learnDepot(context: Context, depotId: string): Promise<void> {
  const depot = await context.db.depot.findUnique({ where: { id: depotId }, select: { timeZone: true } });
  if (!depot) return;
  const date = localDateOf(context.now(), depot.timeZone);
  for (const measure of measureSchema.options) await refreshSet(context, { depotId, measure, date });
}

/** Once this returns, the stored set rests on everything that was stored before it was called. */
export async function refreshSet(context: Context, key: SetKey): Promise<void> {
  const { db, beingLearned } = context;
  // The version is read before the evidence, so a set may be newer than it says, and never older.
  const depot = await db.depot.findUnique({ where: { id: key.depotId }, select: DEPOT_FIELDS });
  if (!depot) return;
  const fresh = { ...key, date: toDateColumn(key.date), version: { gte: depot.evidenceVersion } };
  if (await db.distributionSet.count({ where: fresh })) return;

  const name = JSON.stringify([key.depotId, key.measure, key.date, depot]);
  const learning = beingLearned.get(name) ?? learnSet(context, key, depot).finally(() => beingLearned.delete(name));
  beingLearned.set(name, learning);
  await learning;
}

async function learnSet(context: Context, key: SetKey, depot: Pick<Depot, keyof typeof DEPOT_FIELDS>): Promise<void> {
  const { db, threads } = context;
  const { depotId, measure, date } = key;
  const sites = (await findSites(db, { depotId })).map((site) => siteToLearn(site, measure));
  const ids = new Set(sites.map(({ id }) => id));
  const histories = (await readHistories(context, key)).filter(({ siteId }) => ids.has(siteId));
  const isGivenOrGuessed = (site: SiteToLearn): boolean =>
    (site[measure] ?? site.expected ?? site.min ?? site.max) !== undefined;
  const fillsUp = depot.fillsUp && measure === "demand";
  // Most depots use one measure, and the other is not worth a thread.
  const learned =
    histories.length > 0 || sites.some(isGivenOrGuessed)
      ? await threads.learning.run({ sites, histories, measure, date, fillsUp, sameDay: true })
      : { sites: [] };

  await db.$transaction(async (tx) => {
    // The depot may have been deleted meanwhile, and another made under its id.
    const isSameDepot = await tx.$executeRaw`
      SELECT FROM "Depot" WHERE id = ${depotId} AND "createdAt" = ${depot.createdAt.toISOString()}::timestamptz
      FOR KEY SHARE`;
    if (isSameDepot) await storeSet(tx, key, { ...learned, version: depot.evidenceVersion, learnedAt: new Date() });
  });
}

function siteToLearn(site: StoredSite, measure: Measure): SiteToLearn {
  const { id, lat, lon, tags, chanceUnavailable } = site;
  return { id, lat, lon, tags, chanceUnavailable, [measure]: site[measure], ...site.estimates?.[measure] };
}

function readHistories({ db }: Context, { depotId, measure, date }: SetKey): Promise<PackedHistory[]> {
  return db.$queryRaw`
    WITH past AS NOT MATERIALIZED (
      SELECT * FROM "Observation"
      WHERE "depotId" = ${depotId} AND measure = ${measure}::"Measure" AND date <= ${date}::date
    )
    SELECT "siteId", json_agg(json_build_array(date, value, "atLeast", unavailable) ORDER BY date, source)::text AS json
    FROM past
    WHERE date > (SELECT max(date) FROM past) - ${HISTORY_DAYS}::int
    GROUP BY "siteId"
    ORDER BY "siteId"`;
}
