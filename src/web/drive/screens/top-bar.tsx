import { Check, CloudOff, CloudUpload } from "lucide";
import type { VNode } from "preact";
import { Icon } from "../../design/icon.js";
import { Meter } from "../../design/meter.js";
import { amount, counted, goalAmount } from "../../words/amounts.js";
import { crewName, nameOf } from "../../words/sites.js";
import type { Day } from "../day.js";

interface TopBarProps {
  day: Day;
  unsent: number;
  isOnline: boolean;
}

/** How far the day has come, and whether dispatch has heard all of it. */
export function TopBar({ day: { bundle, progress }, unsent, isOnline }: TopBarProps): VNode {
  const { goal, crews = [] } = bundle.problem;
  const isShared = crews.length > 1 && crews[0].quota === undefined;
  const achieved = isShared ? Math.max(progress.achieved, progress.quota - progress.remaining) : progress.achieved;
  const backlog = unsent > 0 ? `${counted(unsent, "report")} unsent` : undefined;
  return (
    <header class="top-bar">
      <div class="line">
        <span class="who">{crews.length > 1 ? crewName(progress.crewId) : nameOf(bundle.depot)}</span>
        <span class={`signal ${isOnline && !backlog ? "" : "behind"}`} role="status">
          <Icon of={isOnline ? (backlog ? CloudUpload : Check) : CloudOff} />
          {backlog ?? (isOnline ? "All sent" : "No signal")}
        </span>
      </div>
      <p class="line">
        <span class="tally">
          <strong>{amount(achieved)}</strong> of {goalAmount(progress.quota, goal, bundle.depot.unit)}
        </span>
        {isShared && <span>yours: {amount(progress.achieved)}</span>}
      </p>
      <Meter label="Toward the quota" share={progress.quota > 0 ? achieved / progress.quota : 1} />
    </header>
  );
}
