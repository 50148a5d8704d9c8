import { Download, RefreshCw } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ShownRun } from "../../../operations/runs/shown-run.js";
import type { StoredSite } from "../../../store/sites/site.js";
import { path } from "../../client/api.js";
import { download } from "../../client/documents.js";
import { Button } from "../../design/button.js";
import { Dialog } from "../../design/dialog.js";
import { ConfirmButton } from "../requests/confirm-button.js";
import { Failure } from "../requests/failure.js";
import { Form, useDraft } from "../requests/form.js";
import { useAction } from "../requests/use-action.js";
import { useApi } from "../shell/session.js";
import { SitePicker } from "./site-picker.js";

interface RunActionsProps {
  run: ShownRun;
  sites: readonly StoredSite[];
  /** The sites on the crews' tours. */
  onTour: readonly StoredSite[];
  onChange: () => Promise<void>;
}

export function RunActions(props: RunActionsProps): VNode {
  const { run, onChange } = props;
  const api = useApi();
  const exporting = useAction();
  const [isReplanning, setReplanning] = useState(false);
  const route = path`/runs/${run.id}`;
  // A run that used up its sites can still be given more.
  const mayReplan = run.status === "active" || run.finishReason === "exhausted";
  return (
    <>
      <div class="row">
        {mayReplan && (
          <Button icon={RefreshCw} onClick={() => setReplanning(true)}>
            Replan
          </Button>
        )}
        <Button icon={Download} onClick={() => exporting.run(() => download(api, `${route}/export`))}>
          Export reports
        </Button>
        {run.status === "active" && (
          <ConfirmButton
            action="End run"
            question="End this run?"
            consequence="Every crew is told to head back. Reports that are still on a phone will be taken in."
            onConfirm={() => api.post(`${route}/close`).then(onChange)}
          />
        )}
      </div>
      <Failure error={exporting.error} />
      {isReplanning && <ReplanDialog {...props} onClose={() => setReplanning(false)} />}
    </>
  );
}

function ReplanDialog({ run, sites, onTour, onChange, onClose }: RunActionsProps & { onClose: () => void }): VNode {
  const api = useApi();
  const [draft, bind] = useDraft(() => ({ added: [] as StoredSite[], closed: [] as StoredSite[] }));
  async function replan(): Promise<void> {
    const [addSiteIds, closeSiteIds] = [draft.added, draft.closed].map((picked) => picked.map(({ id }) => id));
    await api.post(path`/runs/${run.id}/replan`, { addSiteIds, closeSiteIds });
    await onChange();
    onClose();
  }
  return (
    <Dialog title="Replan the rest of the day" onClose={onClose}>
      <Form action="Replan now" onSubmit={replan} onCancel={onClose}>
        <p>Each crew gets a new route from where it stands, for what is left of the quota.</p>
        <SitePicker label="Stops to leave out" among={onTour} {...bind("closed")} />
        <SitePicker label="New or changed sites to take in" among={sites} {...bind("added")} />
      </Form>
    </Dialog>
  );
}
