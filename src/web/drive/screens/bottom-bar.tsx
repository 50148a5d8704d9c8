import { List, Undo2 } from "lucide";
import type { VNode } from "preact";
import type { Report } from "../../../model/report.js";
import { Button } from "../../design/button.js";
import { nameOf } from "../../words/sites.js";
import { reportInWords } from "../../words/steps.js";
import type { Day } from "../day.js";
import { useWords } from "../wording/words.js";

interface BottomBarProps {
  day: Day;
  onUndo: (report: Report) => void;
  onShowStops: () => void;
}

/** The last report, with the way to take it back. */
export function BottomBar({ day: { bundle, said, siteOf }, onUndo, onShowStops }: BottomBarProps): VNode {
  const words = useWords();
  const last = said.at(-1);
  return (
    <footer class="bottom-bar">
      <Button icon={List} label={words.list.title} onClick={onShowStops} />
      {last ? (
        <>
          <p>
            <span>{nameOf(siteOf(last.siteId))}</span>
            <strong>{reportInWords(last, bundle.problem.goal, bundle.depot.unit, words)}</strong>
          </p>
          <Button icon={Undo2} onClick={() => onUndo(last)}>
            {words.said.undo}
          </Button>
        </>
      ) : (
        <p>{words.said.nothingYet}</p>
      )}
    </footer>
  );
}
