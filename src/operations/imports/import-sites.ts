import { FILE_LIMITS } from "../../files/limits.js";
import { FileError } from "../../files/reading.js";
import { readSites, type SitesFile } from "../../files/sites/read-sites.js";
import { WORDINGS, type Wording } from "../../files/wording.js";
import type { InputIssue } from "../../model/input-error.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { findColumnChoices } from "../../store/imports/find-column-choices.js";
import type { AnySite } from "../../store/imports/import-record.js";
import { keepSiteChanges } from "../../store/imports/site-changes.js";
import { checkSiteCount } from "../../store/sites/upsert-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { localDateOf } from "../local-time.js";
import { changeWarnings } from "./change-warnings.js";
import { isPlaced, lockAllSites, storeAllSites } from "./depot-sites.js";
import { changesBetween } from "./field-changes.js";
import type { ImportRequest } from "./import-request.js";
import { CHANGES_SHOWN, PREVIEW_LENGTH, type SitesImport } from "./import-result.js";
import { inImportTransaction } from "./import-transaction.js";
import { keptWarnings } from "./kept-warnings.js";
import { mergedSite } from "./merged-site.js";
import { recordImport } from "./record-import.js";

/** Creates or updates every site of the file, or none. The depot's other sites stay. */
export function importSites(
  { db, now, geocoder }: Context,
  depotId: string,
  request: ImportRequest,
): Promise<SitesImport> {
  const { style, dryRun } = request;
  const words = WORDINGS[style];
  return inImportTransaction(db, { depotId, file: request.file }, async (tx) => {
    const depot = await readDepotWithoutTravel(tx, depotId);
    const remembered = await findColumnChoices(tx, depotId, "sites");
    const stored = await lockAllSites(tx, depotId);
    const file = await readSites(request.file, request.options, {
      style,
      remembered,
      depot,
      measure: request.measure,
      known: [...stored.values()],
      missingPositions: geocoder ? "wait" : "refuse",
      unit: depot.unit,
      timeZone: depot.timeZone,
      today: localDateOf(now(), depot.timeZone),
    });
    const { measure, reading, rows } = file;

    const listed = [...file.sites, ...file.waiting];
    const sites = listed.map((site) => mergedSite(stored.get(site.id), site, file));
    checkMerged(sites, file, words);
    const added = sites.filter(({ id }) => !stored.has(id));
    checkSiteCount(stored.size + added.length);
    const updates = sites.flatMap((after) => {
      const before = stored.get(after.id);
      const fields = before ? changesBetween(before, after) : [];
      return fields.length > 0 ? { before, after, fields } : [];
    });
    const changes = [...added.map((after) => ({ after })), ...updates.map(({ before, after }) => ({ before, after }))];
    const unlisted = [...stored.values()].filter(({ id }) => !rows.has(id));
    reading.warnings.unshift(
      ...(await changeWarnings(tx, { depotId, changes, unlisted, reading, words })),
      ...keptWarnings(listed, sites, reading, words),
    );

    const summary = { measure, count: sites.length, created: added.length, updated: updates.length };
    const record = { depotId, subject: "sites", request, reading, remembered, summary, at: now() } as const;
    const importId = await recordImport(tx, record, async (id) => {
      await keepSiteChanges(tx, id, changes);
      await storeAllSites(
        tx,
        depotId,
        changes.map(({ after }) => after),
        stored,
      );
    });
    return {
      dryRun,
      importId,
      ...summary,
      waiting: file.waiting.length,
      changedFields: tally(updates.flatMap(({ fields }) => fields.map(({ field }) => field))),
      changes: updates.slice(0, CHANGES_SHOWN).map(({ after: { id, name }, fields }) => ({ id, name, fields })),
      reading,
      preview: sites.filter(isPlaced).slice(0, PREVIEW_LENGTH),
    };
  });
}

/** Each row is sound by itself, and may yet be at odds with what its site keeps. */
function checkMerged(sites: readonly AnySite[], { measure, rows, reading }: SitesFile, words: Wording): void {
  const faultIn = ({ estimates, tags = [] }: AnySite): string | undefined => {
    const guesses = estimates?.[measure] ?? {};
    const { min = 0, expected = min, max = Infinity } = guesses;
    if (min > expected || expected > max) {
      const all = (["min", "expected", "max"] as const).flatMap((field) =>
        field in guesses ? `${words.nameOf(field)} ${guesses[field]}` : [],
      );
      return `with what the site has already, it would need ${all.join(" ≤ ")}: give all of them in the file`;
    }
    return tags.length > PROBLEM_LIMITS.labels
      ? `the site would have more than ${PROBLEM_LIMITS.labels} tags`
      : undefined;
  };
  const issues = sites.flatMap((site): InputIssue[] => {
    const message = faultIn(site);
    return message === undefined ? [] : [{ row: rows.get(site.id), message }];
  });
  if (issues.length > 0) throw new FileError(issues.slice(0, FILE_LIMITS.issues), reading);
}

function tally(keys: readonly string[]): Record<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return Object.fromEntries(counts);
}
