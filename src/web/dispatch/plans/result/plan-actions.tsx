import { Download, Play, Printer } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { StartedRun } from "../../../../operations/runs/shown-run.js";
import type { Depot } from "../../../../store/depots/depot.js";
import type { PlanSummary } from "../../../../store/plans/plan-summary.js";
import { path } from "../../../client/api.js";
import { download, print } from "../../../client/documents.js";
import { Button, LinkButton } from "../../../design/button.js";
import { Dialog } from "../../../design/dialog.js";
import { Failure } from "../../requests/failure.js";
import { useAction } from "../../requests/use-action.js";
import { HandoverDialog } from "../../runs/handover-dialog.js";
import { goTo, hrefTo } from "../../shell/route.js";
import { useApi } from "../../shell/session.js";
import { SheetLanguageField, useSheetLanguage } from "./sheet-language.js";

const FORMATS = [
  ["csv", "CSV", "The stops, for a spreadsheet"],
  ["gpx", "GPX", "The route, for a satnav"],
  ["geojson", "GeoJSON", "Stops and lines, for a map program"],
  ["html", "Sheet", "The printable sheet, to send on"],
];

export function PlanActions({ depot, plan }: { depot: Depot; plan: PlanSummary }): VNode {
  const api = useApi();
  const { run, busy, error } = useAction();
  const [started, setStarted] = useState<StartedRun>();
  const [isExporting, setExporting] = useState(false);
  const [language, setLanguage] = useSheetLanguage();
  const route = path`/plans/${plan.id}`;

  function save(format: string): void {
    setExporting(false);
    run(() => download(api, `${route}/export`, { format, language }));
  }

  return (
    <>
      <div class="row">
        <Button
          tone="primary"
          icon={Play}
          disabled={busy}
          onClick={() => run(() => api.post<StartedRun>(`${route}/runs`).then(setStarted))}
        >
          Start run
        </Button>
        <Button icon={Printer} onClick={() => run(() => print(api, `${route}/export`, { format: "html", language }))}>
          Print
        </Button>
        <Button icon={Download} onClick={() => setExporting(true)}>
          Export
        </Button>
        <LinkButton href={hrefTo(depot.id, "new-plan", plan.id)}>Change</LinkButton>
      </div>
      <Failure error={error} />
      {started && <HandoverDialog links={started.crews} onClose={() => goTo(hrefTo(depot.id, "runs", started.id))} />}
      {isExporting && (
        <Dialog title="Export the plan" onClose={() => setExporting(false)}>
          {FORMATS.map(([format, name, use]) => (
            <div class="row apart">
              <span>{use}</span>
              <Button icon={Download} onClick={() => save(format)}>
                {name}
              </Button>
            </div>
          ))}
          <SheetLanguageField value={language} onChange={setLanguage} />
        </Dialog>
      )}
    </>
  );
}
