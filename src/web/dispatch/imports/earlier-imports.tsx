import type { VNode } from "preact";
import type { UndoResult } from "../../../operations/imports/import-result.js";
import type { Depot } from "../../../store/depots/depot.js";
import type { ImportRecord, Subject } from "../../../store/imports/import-record.js";
import { path } from "../../client/api.js";
import { Table } from "../../design/table.js";
import { count, counted } from "../../words/amounts.js";
import { momentInWords } from "../../words/times.js";
import { ConfirmButton } from "../requests/confirm-button.js";
import { Failure } from "../requests/failure.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";

const IMPORTS_SHOWN = 20;
const SITES_NAMED = 10;

interface UndoProps {
  depot: Depot;
  /** With what came of it, in words. */
  onUndone: (outcome: string) => void;
}

export function UndoButton({ depot, id, subject, onUndone }: UndoProps & { id: string; subject: Subject }): VNode {
  const api = useApi();
  const undo = async (): Promise<void> =>
    onUndone(undoInWords(await api.post(path`/depots/${depot.id}/imports/${id}/undo`), subject));
  return (
    <ConfirmButton
      action="Undo"
      question="Undo this import?"
      consequence="What it added is removed, and what it changed is put back. What anyone has changed since stays."
      onConfirm={undo}
    />
  );
}

/** Nothing, until the depot has had an import. */
export function EarlierImports({ depot, onUndone }: UndoProps): VNode {
  const api = useApi();
  const load = (): Promise<ImportRecord[]> => api.list(path`/depots/${depot.id}/imports`, {}, IMPORTS_SHOWN);
  const { value: imports = [], error, reload } = useLoad(load, [depot.id]);
  if (imports.length === 0) return <Failure error={error} />;
  const undone = (outcome: string): void => {
    onUndone(outcome);
    void reload();
  };
  const undoCell = ({ id, subject, canBeUndone, undoneBy }: ImportRecord): VNode | string | undefined =>
    canBeUndone ? (
      <UndoButton depot={depot} id={id} subject={subject} onUndone={undone} />
    ) : (
      undoneBy && `Undone by ${undoneBy}`
    );
  return (
    <div class="card stack">
      <h2>Earlier imports</h2>
      <Table
        label="Earlier imports"
        rows={imports}
        keyOf={({ id }) => id}
        columns={[
          { title: "When", cell: ({ importedAt }) => momentInWords(importedAt, depot.timeZone) },
          { title: "File", cell: ({ fileName }) => fileName },
          { title: "By", cell: ({ importedBy }) => importedBy },
          { title: "What it did", cell: changesInWords },
          { title: "Undo", kind: "actions", cell: undoCell },
        ]}
      />
    </div>
  );
}

function nounOf(subject: Subject): string {
  return subject === "sites" ? "site" : "past value";
}

function changesInWords({ subject, created, updated, removed = 0 }: ImportRecord): string {
  return `${counted(created, `new ${nounOf(subject)}`)}, ${count(updated + removed)} changed`;
}

function undoInWords({ removed, restored, kept, keptSiteIds = [] }: UndoResult, subject: Subject): string {
  const done = `The import is undone: ${counted(removed, nounOf(subject))} removed, ${count(restored)} put back.`;
  if (kept === 0) return done;
  const names = keptSiteIds.slice(0, SITES_NAMED).join(", ") + (keptSiteIds.length > SITES_NAMED ? ", …" : "");
  const why = subject === "sites" ? "edited or visited since" : "corrected or deleted since";
  return `${done} Left as they are, having been ${why}: ${names || count(kept)}.`;
}
