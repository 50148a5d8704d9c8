import { InputError } from "../../model/input-error.js";
import { swappedComplaint } from "../../model/swapped.js";
import { transact } from "../../store/database.js";
import { findSites } from "../../store/sites/find-sites.js";
import { lockSites } from "../../store/sites/lock-sites.js";
import type { SiteInput, StoredSite } from "../../store/sites/site.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { checkPrecondition, type Precondition } from "../version.js";
import { siteVersion } from "./site-version.js";
import { storeSites } from "./store-sites.js";

/** Creates the site, or replaces all but its history and whether its job is done. */
export function saveSite(
  { db }: Context,
  depotId: string,
  id: string,
  input: SiteInput,
  precondition: Precondition = {},
): Promise<StoredSite> {
  return transact(db, async (tx) => {
    const message = swappedComplaint(await readDepotWithoutTravel(tx, depotId), input);
    if (message) throw new InputError({ field: "lat", message });
    const stored = await lockSites(tx, depotId, [id]);
    checkPrecondition(precondition, `site "${id}"`, stored.map(siteVersion).at(0));
    await storeSites(tx, depotId, [{ id, ...input }], stored);
    const [site] = await findSites(tx, depotId, { ids: [id] });
    return site;
  });
}
