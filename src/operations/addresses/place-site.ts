import { InputError } from "../../model/input-error.js";
import { swappedComplaint } from "../../model/swapped.js";
import { lockWaitingSite } from "../../store/addresses/lock-waiting-site.js";
import type { UnplacedSite } from "../../store/addresses/waiting-site.js";
import { transact, type Transaction } from "../../store/database.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { Point } from "../../travel/road-engine.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { notFound } from "../refusal.js";
import { storeSites } from "../sites/store-sites.js";

/** A person gives a waiting site its position. */
export function pinSite({ db }: Context, depotId: string, id: string, position: Point): Promise<StoredSite> {
  return transact(db, async (tx) => {
    const message = swappedComplaint(await readDepotWithoutTravel(tx, depotId), position);
    if (message) throw new InputError({ field: "lat", message });
    const waiting = await lockWaitingSite(tx, depotId, id);
    if (!waiting) throw notFound("waiting site", id);
    return placeSite(tx, depotId, waiting.site, position);
  });
}

/** Makes a waiting site one of the depot's. */
export async function placeSite(
  tx: Transaction,
  depotId: string,
  unplaced: UnplacedSite,
  { lat, lon }: Point,
): Promise<StoredSite> {
  const [site] = await storeSites(tx, depotId, [{ ...unplaced, lat, lon }], []);
  return site;
}
