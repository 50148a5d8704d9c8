import { InputError } from "../../model/input-error.js";
import { metresBetween } from "../../model/leg-seconds.js";
import type { Context } from "../context.js";
import type { Depot } from "../depots/depot.js";
import { readDepot } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { findSites } from "./find-sites.js";
import type { SiteInput, StoredSite } from "./site.js";
import { upsertSites } from "./upsert-sites.js";

/** Stricter than for a file, where the user can vouch for it: a day's drive away, and far nearer the other way round. */
const SWAPPED = { beyondMetres: 500_000, timesNearer: 10 };

export function saveSite({ db }: Context, depotId: string, id: string, input: SiteInput): Promise<StoredSite> {
  return db.$transaction(async (tx) => {
    refuseSwapped(await readDepot(tx, depotId), input);
    await upsertSites(tx, depotId, [{ id, ...input }]);
    const [site] = await findSites(tx, { depotId, id });
    await noteEvidence(tx, depotId);
    return site;
  });
}

function refuseSwapped(depot: Depot, { lat, lon }: SiteInput): void {
  const [asGiven, swapped] = [metresBetween(depot, { lat, lon }), metresBetween(depot, { lat: lon, lon: lat })];
  if (asGiven < SWAPPED.beyondMetres || swapped * SWAPPED.timesNearer > asGiven) return;
  const [far, near] = [asGiven, swapped].map((metres) => `${Math.round(metres / 1000)} km`);
  throw new InputError({
    field: "lat",
    message: `lat and lon look swapped, here or in the depot: the site lies ${far} from it, and swapped ${near}`,
  });
}
