import { z } from "zod";
import { InputError, type InputIssue } from "../../model/input-error.js";
import { swappedComplaint } from "../../model/swapped.js";
import { switchOffWaitingSites } from "../../store/addresses/switch-off-waiting-sites.js";
import { transact } from "../../store/database.js";
import type { Depot } from "../../store/depots/depot.js";
import { lockSites } from "../../store/sites/lock-sites.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { storeSites } from "./store-sites.js";

export const syncResultSchema = z.object({
  created: z.int(),
  updated: z.int(),
  unchanged: z.int(),
  switchedOff: z.int().describe("Those that were left out, and were not off for good already."),
});

export interface SiteSync {
  sites: StoredSite[];
  switchOffOthers: boolean;
}

/** Creates or replaces every site that is sent, or none. */
export function syncSites(
  { db }: Context,
  depotId: string,
  { sites, switchOffOthers }: SiteSync,
): Promise<z.infer<typeof syncResultSchema>> {
  return transact(db, async (tx) => {
    checkSites(sites, await readDepotWithoutTravel(tx, depotId));
    const sent = new Set(sites.map(({ id }) => id));
    const stored = await lockSites(tx, depotId, switchOffOthers ? undefined : [...sent]);
    const others = stored.filter(({ id }) => !sent.has(id)).map((site) => ({ ...site, switchedOff: true }));
    const waiting = switchOffOthers ? await switchOffWaitingSites(tx, depotId, [...sent]) : 0;
    const changed = await storeSites(tx, depotId, [...sites, ...others], stored);

    const created = sites.length - (stored.length - others.length);
    const switchedOff = changed.filter(({ id }) => !sent.has(id)).length;
    const updated = changed.length - created - switchedOff;
    return { created, updated, unchanged: sites.length - created - updated, switchedOff: switchedOff + waiting };
  });
}

function checkSites(sites: readonly StoredSite[], depot: Depot): void {
  const seen = new Set<string>();
  const issues: InputIssue[] = [];
  for (const [index, site] of sites.entries()) {
    const swapped = swappedComplaint(depot, site);
    if (swapped) issues.push({ field: `sites[${index}].lat`, message: swapped });
    if (seen.has(site.id)) issues.push({ field: `sites[${index}].id`, message: `"${site.id}" is in the list twice` });
    seen.add(site.id);
  }
  if (issues.length > 0) throw new InputError(issues);
}
