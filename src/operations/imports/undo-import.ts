import type { Transaction } from "../../store/database.js";
import { findImports } from "../../store/imports/find-imports.js";
import type { ImportRecord } from "../../store/imports/import-record.js";
import { markUndone } from "../../store/imports/mark-undone.js";
import { revertHistory } from "../../store/imports/revert-history.js";
import type { Context } from "../context.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { notFound, Refusal } from "../refusal.js";
import type { UndoResult } from "./import-result.js";
import { inImportTransaction } from "./import-transaction.js";
import { UNDOABLE_IMPORTS } from "./record-import.js";
import { revertSites } from "./revert-sites.js";

/** Takes back what an import did. What anyone has done since stays. */
export function undoImport({ db, now }: Context, depotId: string, id: string, by: string): Promise<UndoResult> {
  return inImportTransaction(db, { depotId }, async (tx) => {
    const record = (await findImports(tx, depotId, { id })).at(0);
    if (record === undefined) throw notFound("import", id);
    await checkUndoable(tx, depotId, record);
    const result =
      record.subject === "sites"
        ? await revertSites(tx, depotId, id, { at: now(), by })
        : await revertHistory(tx, depotId, record.measure, id);
    await markUndone(tx, id, now(), by);
    await noteEvidence(tx, depotId);
    return result;
  });
}

async function checkUndoable(tx: Transaction, depotId: string, record: ImportRecord): Promise<void> {
  const { id, undoneAt, canBeUndone, measure, from, to } = record;
  if (undoneAt !== undefined) throw new Refusal("conflict", "This import has been undone already.");
  if (!canBeUndone) {
    throw new Refusal(
      "conflict",
      `Only the last ${UNDOABLE_IMPORTS} imports of each kind that changed anything can be undone.`,
    );
  }
  if (from === undefined || to === undefined) return;
  // A later history has had the last word on its days, and rows that came back would stand beside its own.
  const overlaps = (later: ImportRecord): boolean =>
    later.canBeUndone && later.measure === measure && (later.from ?? "9") <= to && from <= (later.to ?? "0");
  if ((await findImports(tx, depotId, { afterId: id })).some(overlaps)) {
    throw new Refusal("conflict", "A later import covers some of the same days. Undo that one first.");
  }
}
