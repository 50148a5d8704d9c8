import type { SiteToLearn } from "../../learning/request.js";
import { measureSchema } from "../../model/observation.js";
import { transact } from "../../store/database.js";
import { findDepot } from "../../store/depots/find-depots.js";
import type { DistributionSet, SetKey } from "../../store/learning/distribution-set.js";
import { findEvidence, type Evidence } from "../../store/learning/find-evidence.js";
import { findSet } from "../../store/learning/find-set.js";
import { readHistories } from "../../store/learning/read-histories.js";
import { storeSet } from "../../store/learning/store-set.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { localDateOf } from "../local-time.js";
import { notFound, unlessDeleted } from "../refusal.js";
import { SHORT_WORK_SITES } from "../threads/lanes.js";
import { siteToLearn } from "./site-to-learn.js";

/** The learn worker's job: has today's distributions ready before anyone asks. */
export async function learnDepot(context: Context, depotId: string): Promise<void> {
  const depot = await findDepot(context.db, depotId, { travel: false });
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
  const evidence = await findEvidence(context.db, key.depotId);
  if (!evidence) throw notFound("depot", key.depotId);
  const stored = await findStored();
  if (stored && stored.version >= evidence.version) return stored;

  const name = JSON.stringify([key.depotId, key.measure, key.date, evidence]);
  const learning =
    underWay.get(name) ??
    turns[laneOf(evidence)](learnSet, context, key, evidence).finally(() => underWay.delete(name));
  underWay.set(name, learning);
  return learning;
}

export function laneOf({ sites }: Evidence): "short" | "urgent" {
  return sites <= SHORT_WORK_SITES ? "short" : "urgent";
}

async function learnSet({ db, threads, now }: Context, key: SetKey, evidence: Evidence): Promise<DistributionSet> {
  const { depotId, measure, date } = key;
  const sites = (await findSites(db, depotId)).map((site) => siteToLearn(site, measure));
  const ids = new Set(sites.map(({ id }) => id));
  const histories = (await readHistories(db, key)).filter(({ siteId }) => ids.has(siteId));
  const isGivenOrGuessed = (site: SiteToLearn): boolean =>
    (site[measure] ?? site.expected ?? site.min ?? site.max ?? site.capacity) !== undefined;
  const request = { sites, histories, measure, date, fillsUp: evidence.fillsUp && measure === "demand", sameDay: true };
  // Most depots use one measure, and the other is not worth a thread.
  const learned =
    histories.length > 0 || sites.some(isGivenOrGuessed)
      ? await threads.run("learn", request, { lane: laneOf(evidence) })
      : { sites: [] };
  const set = { ...learned, version: evidence.version, learnedAt: now() };
  await transact(db, (tx) => storeSet(tx, key, set, evidence.depotCreatedAt));
  return set;
}
