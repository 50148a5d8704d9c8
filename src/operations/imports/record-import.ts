import type { Reading } from "../../files/reading.js";
import type { ColumnChoices } from "../../files/tables/remembered-columns.js";
import type { Transaction } from "../../store/database.js";
import { forgetOldChanges } from "../../store/imports/forget-old-changes.js";
import type { ImportSummary, Subject } from "../../store/imports/import-record.js";
import { insertImport } from "../../store/imports/insert-import.js";
import { isSameJson } from "../same-json.js";
import type { ImportRequest } from "./import-request.js";

/** Of a depot's imports of sites, and of its histories, so many can be undone. */
export const UNDOABLE_IMPORTS = 10;

interface Import {
  depotId: string;
  subject: Subject;
  request: ImportRequest;
  reading: Reading;
  remembered: readonly ColumnChoices[];
  summary: ImportSummary;
  at: Date;
}

/**
 * Records an import, has `store` make its changes and keep them under its id, and gives that id. One that changes
 * nothing is recorded only if it has new choices of columns to remember.
 */
export async function recordImport(
  tx: Transaction,
  { depotId, subject, request, reading, remembered, summary, at }: Import,
  store: (importId: string) => Promise<void>,
): Promise<string | undefined> {
  if (request.dryRun) return undefined;
  const { columns = {} } = request.options;
  const choices = Object.keys(columns).length > 0 ? { headers: reading.headers, columns } : undefined;
  const changesAnything = summary.created + summary.updated + (summary.removed ?? 0) > 0;
  if (!changesAnything && (choices === undefined || isSameJson(choices, remembered.at(0) ?? null))) return undefined;

  const id = await insertImport(tx, {
    depotId,
    subject,
    summary: { ...summary, fileName: request.fileName },
    choices,
    importedAt: at,
    importedBy: request.by,
  });
  if (!changesAnything) return undefined;
  await forgetOldChanges(tx, depotId, subject, UNDOABLE_IMPORTS - 1);
  await store(id);
  return id;
}
