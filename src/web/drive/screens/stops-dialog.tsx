import type { VNode } from "preact";
import { Dialog } from "../../design/dialog.js";
import { Disclosure } from "../../design/disclosure.js";
import { Badge } from "../../design/notice.js";
import { Paged } from "../../design/paged.js";
import { nameOf } from "../../words/sites.js";
import { reportInWords } from "../../words/steps.js";
import type { Day } from "../day.js";
import { LinkEntry } from "./no-run.js";

interface StopsDialogProps {
  day: Day;
  unsentIds: ReadonlySet<string>;
  onChoose: (siteId: string) => void;
  onClose: () => void;
}

/** The whole day: stops to visit out of turn, and what has been reported. */
export function StopsDialog({ day, unsentIds, onChoose, onClose }: StopsDialogProps): VNode {
  const { bundle, said, ahead, siteOf } = day;
  return (
    <Dialog title="All stops" onClose={onClose}>
      {said.length > 0 && <h3>Reported</h3>}
      <ul class="stops">
        {said.map((report) => (
          <li key={report.id}>
            <span>{nameOf(siteOf(report.siteId))}</span>
            {unsentIds.has(report.id) && <Badge tone="warn">unsent</Badge>}
            <strong>{reportInWords(report, bundle.problem.goal, bundle.depot.unit)}</strong>
          </li>
        ))}
      </ul>
      {ahead.length > 0 && <h3>Ahead: tap one to go there next</h3>}
      <Paged items={ahead} noun="stops" size={20}>
        {(shown) => (
          <ul class="stops">
            {shown.map((site) => (
              <li key={site.id}>
                <button type="button" onClick={() => onChoose(site.id)}>
                  {nameOf(site)}
                </button>
              </li>
            ))}
          </ul>
        )}
      </Paged>
      <Disclosure title="Open another run">
        <LinkEntry />
      </Disclosure>
    </Dialog>
  );
}
