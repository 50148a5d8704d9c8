import { List, Undo2 } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../design/button.js";
import { nameOf } from "../../words/sites.js";
import { reportInWords } from "../../words/steps.js";
import type { Day } from "../day.js";
import type { Statement } from "../offline/add-report.js";

interface BottomBarProps {
  day: Day;
  say: (statement: Statement) => void;
  onShowStops: () => void;
}

/** The last report, with the way to take it back. */
export function BottomBar({ day: { bundle, said, siteOf }, say, onShowStops }: BottomBarProps): VNode {
  const last = said.at(-1);
  return (
    <footer class="bottom-bar">
      <Button icon={List} label="All stops" onClick={onShowStops} />
      {last ? (
        <>
          <p>
            <span>{nameOf(siteOf(last.siteId))}</span>
            <strong>{reportInWords(last, bundle.problem.goal, bundle.depot.unit)}</strong>
          </p>
          <Button icon={Undo2} onClick={() => say({ siteId: last.siteId, kind: "retracted", replaces: last.id })}>
            Undo
          </Button>
        </>
      ) : (
        <p>Nothing reported yet</p>
      )}
    </footer>
  );
}
