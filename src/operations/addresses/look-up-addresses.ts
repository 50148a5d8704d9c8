import { enqueue } from "../../queue/outbox.js";
import { findMatches, keepMatches } from "../../store/addresses/address-cache.js";
import { findWaitingSites } from "../../store/addresses/find-waiting-sites.js";
import { lockWaitingSite } from "../../store/addresses/lock-waiting-site.js";
import { markWaitingSites } from "../../store/addresses/mark-waiting-sites.js";
import type { UnplacedSite, WaitingSite } from "../../store/addresses/waiting-site.js";
import { transact } from "../../store/database.js";
import type { Depot } from "../../store/depots/depot.js";
import { findDepot } from "../../store/depots/find-depots.js";
import { takeNamedLock } from "../../store/named-lock.js";
import type { Geocoder } from "../../travel/addresses/geocoder.js";
import { settle, type Match } from "../../travel/addresses/match.js";
import { keyOf } from "../../travel/road-engine.js";
import type { Context } from "../context.js";
import { placeSite } from "./place-site.js";

/** A job then queues the next, so that depots take turns. */
const SITES_PER_JOB = 10;

/** The geocode worker's job. A sure match makes a site, and a doubtful one is left for a person. */
export async function lookUpAddresses(context: Context, depotId: string, signal?: AbortSignal): Promise<void> {
  const { db, geocoder } = context;
  if (!geocoder) return stopLookingUp(context, depotId, "unasked");
  const depot = await findDepot(db, depotId, { travel: false });
  if (!depot) return;
  const queued = await findWaitingSites(db, depotId, { status: "queued", limit: SITES_PER_JOB });
  for (const { site } of queued) {
    const address = addressOf(site);
    await record(
      context,
      depot,
      site,
      address ? await matchesFor(context, geocoder, depot, address, signal) : undefined,
    );
  }
  if (queued.length === SITES_PER_JOB) await enqueue(db, { kind: "geocode", subjectId: depotId });
}

/** Leaves all that is still queued for a person to pin, or to ask for again. */
export function stopLookingUp({ db }: Context, depotId: string, status: WaitingSite["status"]): Promise<void> {
  return markWaitingSites(db, depotId, { statuses: ["queued"] }, { status });
}

/** A file with one column of text often has the address as the name. */
function addressOf({ address, name }: UnplacedSite): string {
  return (address?.trim() || name?.trim() || "").replace(/\s+/g, " ");
}

function matchesFor(
  { db, now }: Context,
  geocoder: Geocoder,
  depot: Depot,
  address: string,
  signal?: AbortSignal,
): Promise<Match[]> {
  const key = { depotId: depot.id, source: `${geocoder.source} ${keyOf(depot)}`, address: address.toLowerCase() };
  return transact(db, async (tx) => {
    // The rate is the whole service's, however many workers it has.
    await takeNamedLock(tx, "geocoder");
    const known = await findMatches(tx, key);
    if (known) return known;
    const matches = await geocoder.lookUp(address, depot, signal);
    await keepMatches(tx, key, matches, now());
    return matches;
  });
}

function record({ db }: Context, depot: Depot, asked: UnplacedSite, matches: Match[] | undefined): Promise<void> {
  return transact(db, async (tx) => {
    // Meanwhile it may have been pinned, or given another address.
    const waiting = await lockWaitingSite(tx, depot.id, asked.id);
    if (!waiting || addressOf(waiting.site) !== addressOf(asked)) return;
    const found = matches ? settle(matches, depot) : "unasked";
    if (typeof found === "string") await markWaitingSites(tx, depot.id, { id: asked.id }, { status: found, matches });
    else await placeSite(tx, depot.id, waiting.site, found);
  });
}
