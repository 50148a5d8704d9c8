import { z } from "zod";
import { InputError } from "../../model/input-error.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { idSchema, labelsSchema } from "../../model/scalars.js";
import { RECORD_LIMITS } from "../../model/site-record.js";
import { transact } from "../../store/database.js";
import { lockSites } from "../../store/sites/lock-sites.js";
import { siteInputSchema, type StoredSite } from "../../store/sites/site.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { requireSites } from "./require-sites.js";
import { storeSites } from "./store-sites.js";

const sharedSchema = siteInputSchema.omit({ lat: true, lon: true });

export const siteIdsSchema = z.array(idSchema).min(1).max(PROBLEM_LIMITS.sites);

export const siteChangeSchema = z.strictObject({
  siteIds: siteIdsSchema,
  set: sharedSchema.optional().describe("Own fields are set one by one, and an empty text removes one."),
  clear: z.array(sharedSchema.keyof()).max(100).optional(),
  addTags: labelsSchema.optional(),
  removeTags: labelsSchema.optional(),
});

export type SiteChange = z.infer<typeof siteChangeSchema>;

/** Makes one change to many sites, or to none. What it does not name stays, so no colleague's edit is undone. */
export function changeSites({ db }: Context, depotId: string, change: SiteChange): Promise<{ updated: number }> {
  return transact(db, async (tx) => {
    await readDepotWithoutTravel(tx, depotId);
    const stored = await lockSites(tx, depotId, change.siteIds);
    await requireSites(tx, depotId, change.siteIds, (index) => `siteIds[${index}]`);
    const sites = stored.map((site) => changed(site, change));
    return { updated: (await storeSites(tx, depotId, sites, stored)).length };
  });
}

function changed(stored: StoredSite, { set, clear = [], addTags = [], removeTags = [] }: SiteChange): StoredSite {
  const kept = { ...stored };
  for (const field of clear) kept[field] = undefined;
  const site = { ...kept, ...set };
  const tags = [...new Set([...(site.tags ?? []), ...addTags])].filter((tag) => !removeTags.includes(tag));
  const fields = Object.entries({ ...kept.fields, ...set?.fields }).filter(([, text]) => text !== "");

  const tooMany = (most: number, things: string): InputError =>
    new InputError({ message: `The site "${site.id}" would have more than ${most} ${things}.` });
  if (tags.length > PROBLEM_LIMITS.labels) throw tooMany(PROBLEM_LIMITS.labels, "tags");
  if (fields.length > RECORD_LIMITS.ownFields) throw tooMany(RECORD_LIMITS.ownFields, "own fields");
  return { ...site, tags, fields: fields.length > 0 ? Object.fromEntries(fields) : undefined };
}
