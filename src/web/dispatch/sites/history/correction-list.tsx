import type { VNode } from "preact";
import type { Correction } from "../../../../store/corrections/correction.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { path } from "../../../client/api.js";
import { Button } from "../../../design/button.js";
import { Disclosure } from "../../../design/disclosure.js";
import { Paged } from "../../../design/paged.js";
import { counted } from "../../../words/amounts.js";
import { momentInWords } from "../../../words/times.js";
import { Failure } from "../../requests/failure.js";
import { useAction } from "../../requests/use-action.js";
import { Editing } from "../../shell/editing.js";
import { useApi } from "../../shell/session.js";
import { measureWords } from "../measures.js";
import { correctionInWords } from "./observation-words.js";

interface CorrectionListProps {
  depot: Depot;
  /** Newest first. */
  corrections: readonly Correction[];
  onChange: () => Promise<void>;
}

/** Who changed what in a site's history. Each value's latest correction can be undone. */
export function CorrectionList({ depot, corrections, onChange }: CorrectionListProps): VNode {
  const api = useApi();
  const { run, busy, error } = useAction();
  const undo = (id: string): Promise<unknown> =>
    api.post(path`/depots/${depot.id}/corrections/${id}/undo`).finally(onChange);
  const latestOf = ({ original }: Correction): Correction | undefined =>
    corrections.find((other) => JSON.stringify(other.original) === JSON.stringify(original));

  const entry = (correction: Correction): VNode => (
    <div key={correction.id} class="row apart unbroken">
      <div class="small">
        {correctionInWords(correction, measureWords(correction.original.measure, depot.unit))}
        <span class="hint">
          {correction.by}, {momentInWords(correction.at, depot.timeZone)}
          {correction.reason && `: ${correction.reason}`}
        </span>
      </div>
      {latestOf(correction) === correction && (
        <Editing>
          <Button tone="quiet" disabled={busy} onClick={() => run(() => undo(correction.id))}>
            Undo
          </Button>
        </Editing>
      )}
    </div>
  );
  return (
    <Disclosure title={counted(corrections.length, "correction")}>
      <Paged items={corrections} noun="corrections" size={5}>
        {(shown) => shown.map(entry)}
      </Paged>
      <Failure error={error} />
    </Disclosure>
  );
}
