import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Depot } from "../../../../store/depots/depot.js";
import type { StoredSite } from "../../../../store/sites/site.js";
import { Button } from "../../../design/button.js";
import { Notice } from "../../../design/notice.js";
import { count, counted } from "../../../words/amounts.js";
import { ConfirmButton } from "../../requests/confirm-button.js";
import { ChangeDialog } from "./change-dialog.js";
import type { Selection } from "./use-selection.js";

interface SelectionBarProps {
  depot: Depot;
  /** Those that the search shows. */
  found: readonly StoredSite[];
  selection: Selection;
  onChange: () => Promise<void>;
  onDelete: (siteIds: string[]) => Promise<void>;
}

export function SelectionBar({ depot, found, selection, onChange, onDelete }: SelectionBarProps): VNode {
  const [isChanging, setChanging] = useState(false);
  const [updated, setUpdated] = useState<number>();
  useEffect(() => setUpdated(undefined), [selection.ids]);
  const siteIds = [...selection.ids];
  const inView = found.filter(({ id }) => selection.ids.has(id)).length;
  const these = counted(siteIds.length, "site");
  return (
    <div class="stack tight">
      <div class="row apart">
        <span role="status">
          {count(siteIds.length)} selected
          {inView < siteIds.length && `, ${count(siteIds.length - inView)} outside this search`}
        </span>
        {inView < found.length ? (
          <Button tone="quiet" onClick={() => selection.add(found.map(({ id }) => id))}>
            Select all {count(found.length)}
          </Button>
        ) : (
          <Button tone="quiet" onClick={selection.clear}>
            Select none
          </Button>
        )}
      </div>
      <div class="row">
        <Button tone="primary" disabled={siteIds.length === 0} onClick={() => setChanging(true)}>
          Change
        </Button>
        <Button onClick={selection.end}>Done</Button>
        {siteIds.length > 0 && (
          <ConfirmButton
            action="Delete"
            question={`Delete ${these}?`}
            consequence="Their history goes with them, out of the figures too. Both can be restored."
            onConfirm={() => onDelete(siteIds)}
          />
        )}
      </div>
      {updated !== undefined && (
        <Notice tone="good">
          {updated > 0 ? `Changed ${counted(updated, "site")}.` : "They were all like that already."}
        </Notice>
      )}
      {isChanging && (
        <ChangeDialog
          depot={depot}
          siteIds={siteIds}
          onChange={(changed) => onChange().then(() => setUpdated(changed))}
          onClose={() => setChanging(false)}
        />
      )}
    </div>
  );
}
