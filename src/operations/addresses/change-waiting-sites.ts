import { enqueue } from "../../queue/outbox.js";
import { lockWaitingSite } from "../../store/addresses/lock-waiting-site.js";
import { markWaitingSites } from "../../store/addresses/mark-waiting-sites.js";
import { removeWaitingSites } from "../../store/addresses/remove-waiting-sites.js";
import type { WaitingSite } from "../../store/addresses/waiting-site.js";
import { transact } from "../../store/database.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { notFound, Refusal } from "../refusal.js";
import { putWaitingSites } from "./put-waiting-sites.js";

export function correctAddress({ db }: Context, depotId: string, id: string, address: string): Promise<WaitingSite> {
  return transact(db, async (tx) => {
    const waiting = await lockWaitingSite(tx, depotId, id);
    if (!waiting) throw notFound("waiting site", id);
    const site = { ...waiting.site, address };
    await putWaitingSites(tx, depotId, [site]);
    return { id, site, status: "queued", matches: [] };
  });
}

/** For the sites that came while the geocoder was down, or before there was one. */
export function lookUpAgain({ db, geocoder }: Context, depotId: string): Promise<void> {
  return transact(db, async (tx) => {
    await readDepotWithoutTravel(tx, depotId);
    if (!geocoder) throw new Refusal("conflict", "This service has no geocoder. Its operator can set one.");
    await markWaitingSites(tx, depotId, { statuses: ["unasked", "unanswered"] }, { status: "queued" });
    await enqueue(tx, { kind: "geocode", subjectId: depotId });
  });
}

export async function discardWaitingSite({ db }: Context, depotId: string, id: string): Promise<void> {
  if ((await removeWaitingSites(db, depotId, [id])) === 0) throw notFound("waiting site", id);
}
