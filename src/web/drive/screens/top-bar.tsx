import { Check, CloudOff, CloudUpload } from "lucide";
import type { VNode } from "preact";
import { Icon } from "../../design/icon.js";
import { Meter } from "../../design/meter.js";
import { nameOf } from "../../words/sites.js";
import type { Day } from "../day.js";
import { undeliveredOf, type SavedRun } from "../offline/saved-run.js";
import type { Connection } from "../offline/sync.js";
import { useWords } from "../wording/words.js";

interface SignalProps {
  /** All that may owe dispatch something, earlier ones too. */
  runs: SavedRun[];
  connection: Connection;
}

/** How far the day has come, and whether dispatch has heard all of it. */
export function TopBar({ day, ...signal }: SignalProps & { day: Day }): VNode {
  const { tally, amount } = useWords();
  const { bundle, crew, progress, sharedTotal } = day;
  const { goal, crews = [] } = bundle.problem;
  const { unit } = bundle.depot;
  const achieved = sharedTotal ?? progress.achieved;
  const crewName = /^\d+$/.test(crew.id) ? tally.crew(crew.id) : crew.id;
  return (
    <header class="top-bar">
      <div class="line">
        <span class="who">{crews.length > 1 ? crewName : nameOf(bundle.depot)}</span>
        <Signal {...signal} />
      </div>
      <p class="line">
        <span class="tally">
          <strong>{amount(achieved)}</strong> {progress.quota === 0 && goal.kind === "collect" && unit}
          {progress.quota > 0 &&
            (goal.kind === "collect" ? tally.ofAmount(amount(progress.quota, unit)) : tally.ofJobs(progress.quota))}
        </span>
        {sharedTotal !== undefined && <span>{tally.yours(amount(progress.achieved))}</span>}
      </p>
      {progress.quota > 0 && <Meter label={tally.towardQuota} share={achieved / progress.quota} />}
    </header>
  );
}

function Signal({ runs, connection }: SignalProps): VNode {
  const { signal } = useWords();
  const unsent = runs.flatMap(undeliveredOf).length;
  const state = {
    online: signal.allSent,
    outdated: signal.allSent,
    connecting: signal.connecting,
    offline: signal.none,
    shutOut: signal.deadLink,
  }[connection];
  const isWell = unsent === 0 && state === signal.allSent;
  const isCutOff = connection === "offline" || connection === "shutOut";
  return (
    <span class={`signal ${isWell ? "" : "behind"}`} role="status">
      <Icon of={isCutOff ? CloudOff : isWell ? Check : CloudUpload} />
      {unsent > 0 ? signal.unsent(unsent) : state}
    </span>
  );
}
