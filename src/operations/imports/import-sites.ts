import { isDeepStrictEqual } from "node:util";
import type { FileSource } from "../../files/formats/content.js";
import type { Field, FileOptions } from "../../files/options.js";
import type { Reading } from "../../files/reading.js";
import type { ImportedSite } from "../../files/sites/imported-site.js";
import { readSites } from "../../files/sites/read-sites.js";
import type { Measure } from "../../model/observation.js";
import { WEEKDAYS } from "../../model/opening-hours.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { StoredSite } from "../../store/sites/site.js";
import { checkSiteCount, upsertSites } from "../../store/sites/upsert-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { PREVIEW_LENGTH, type SitesImport } from "./import-result.js";
import { inImportTransaction } from "./import-transaction.js";

export interface SitesImportRequest {
  file: FileSource;
  options: FileOptions;
  measure?: Measure;
  dryRun: boolean;
}

/** Creates or updates every site of the file, or none. The depot's other sites stay. */
export async function importSites(
  { db }: Context,
  depotId: string,
  { file, options, dryRun, ...request }: SitesImportRequest,
): Promise<SitesImport> {
  const depot = await readDepotWithoutTravel(db, depotId);
  const { sites, measure, reading } = await readSites(file, options, {
    style: "query",
    depot,
    measure: request.measure,
  });
  return inImportTransaction(db, depotId, async (tx) => {
    const stored = new Map((await findSites(tx, depotId)).map((site) => [site.id, site]));
    const merged = sites.map((site) => mergedSite(stored.get(site.id), site, reading, measure));
    const changed = merged.filter((site) => !isDeepStrictEqual(asJson(site), asJson(stored.get(site.id))));
    const created = sites.filter(({ id }) => !stored.has(id)).length;
    checkSiteCount(stored.size + created);
    if (!dryRun && changed.length > 0) {
      await upsertSites(tx, depotId, changed);
      await noteEvidence(tx, depotId);
    }
    const preview = merged.slice(0, PREVIEW_LENGTH);
    return { dryRun, count: sites.length, created, updated: changed.length - created, measure, reading, preview };
  });
}

/** An empty cell clears its field. A field that the file has no column for keeps what it had, as set by hand. */
function mergedSite(
  stored: StoredSite | undefined,
  site: ImportedSite,
  { columns }: Reading,
  measure: Measure,
): StoredSite {
  const has = (...fields: Field[]): boolean => fields.some((field) => field in columns);
  const { id, lat, lon, expected, min, max } = site;
  const guesses = {
    ...stored?.estimates,
    [measure]: (expected ?? min ?? max) === undefined ? undefined : { expected, min, max },
  };
  const fallback = { tags: [], skills: [], required: false };
  return {
    id,
    ...fallback,
    ...stored,
    lat,
    lon,
    ...(has("name") && { name: site.name }),
    ...(has("tags") && { tags: site.tags ?? [] }),
    ...(has("skills") && { skills: site.skills ?? [] }),
    ...(has("required") && { required: site.required ?? false }),
    ...(has("stopTime") && { stopSeconds: site.stopSeconds }),
    ...(has("demand") && { demand: site.demand }),
    ...(has("serviceTime") && { serviceSeconds: site.serviceSeconds }),
    ...(has("openingHours", "opens", "closes", ...WEEKDAYS) && { openingHours: site.openingHours }),
    ...(has("expected", "min", "max") && { estimates: Object.values(guesses).some(Boolean) ? guesses : undefined }),
  };
}

/** Drops the fields that are undefined. */
function asJson(site: StoredSite | undefined): unknown {
  return site && JSON.parse(JSON.stringify(site));
}
