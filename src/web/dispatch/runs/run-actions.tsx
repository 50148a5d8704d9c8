import { Download, RefreshCw, UserPlus } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ShownRun } from "../../../operations/runs/shown-run.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { download } from "../../client/documents.js";
import { Button } from "../../design/button.js";
import { localDate } from "../../words/times.js";
import { TourExports } from "../plans/result/tour-exports.js";
import { ConfirmButton } from "../requests/confirm-button.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { Editing } from "../shell/editing.js";
import { useApi } from "../shell/session.js";
import { BringInDialog } from "./replan/bring-in-dialog.js";
import { ReplanDialog } from "./replan/replan-dialog.js";
import type { PickedSite } from "./replan/site-picker.js";

interface RunActionsProps {
  depot: Depot;
  run: ShownRun;
  /** The sites that are still ahead of the crews. */
  ahead: readonly PickedSite[];
  onChange: () => Promise<void>;
}

export function RunActions(props: RunActionsProps): VNode {
  const { depot, run, onChange } = props;
  const api = useApi();
  const exporting = useAction();
  const [dialog, setDialog] = useState<"replan" | "bringIn">();
  const route = path`/runs/${run.id}`;
  const isActive = run.status === "active";
  // Even with its quota met, a run can be given a visit or a crew for as long as its day lasts.
  const mayGoOn =
    !run.closedAt && (run.finishReason !== "quotaMet" || run.date >= localDate(Date.now(), depot.timeZone));
  const close = (): void => setDialog(undefined);
  return (
    <>
      <div class="row">
        <Editing>
          {mayGoOn && (
            <>
              <Button icon={RefreshCw} onClick={() => setDialog("replan")}>
                Replan
              </Button>
              <Button icon={UserPlus} onClick={() => setDialog("bringIn")}>
                Bring in a crew
              </Button>
            </>
          )}
        </Editing>
        {isActive && <TourExports route={`${route}/route`} title="Export the stops ahead" action={exporting} />}
        <Button icon={Download} onClick={() => exporting.run(() => download(api, `${route}/export`))}>
          Export reports
        </Button>
        {isActive && (
          <ConfirmButton
            action="End run"
            question="End this run?"
            consequence="Every crew is told to head back. Reports that are still on a phone will be taken in."
            onConfirm={() => api.post(`${route}/close`).then(onChange)}
          />
        )}
      </div>
      <Failure error={exporting.error} />
      {dialog === "replan" && <ReplanDialog {...props} onClose={close} />}
      {dialog === "bringIn" && <BringInDialog {...props} onClose={close} />}
    </>
  );
}
