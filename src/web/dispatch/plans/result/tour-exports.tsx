import { Download, Printer } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { download, print } from "../../../client/documents.js";
import { Button } from "../../../design/button.js";
import { Dialog } from "../../../design/dialog.js";
import type { Action } from "../../requests/use-action.js";
import { useApi } from "../../shell/session.js";
import { SheetLanguageField, useSheetLanguage } from "./sheet-language.js";

const FORMATS = [
  ["csv", "CSV", "The stops, for a spreadsheet"],
  ["gpx", "GPX", "The route, for a satnav"],
  ["geojson", "GeoJSON", "Stops and lines, for a map program"],
  ["html", "Sheet", "The printable sheet, to send on"],
];

interface TourExportsProps {
  /** Where the API exports the tours. */
  route: string;
  title: string;
  /** Its owner shows the failure, under the row of buttons. */
  action: Action;
}

/** Print and Export, for a plan's tours or for what is ahead of a run's crews. */
export function TourExports({ route, title, action: { run } }: TourExportsProps): VNode {
  const api = useApi();
  const [isExporting, setExporting] = useState(false);
  const [language, setLanguage] = useSheetLanguage();
  function save(format: string): void {
    setExporting(false);
    run(() => download(api, route, { format, language }));
  }
  return (
    <>
      <Button icon={Printer} onClick={() => run(() => print(api, route, { format: "html", language }))}>
        Print
      </Button>
      <Button icon={Download} onClick={() => setExporting(true)}>
        Export
      </Button>
      {isExporting && (
        <Dialog title={title} onClose={() => setExporting(false)}>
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
