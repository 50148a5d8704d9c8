import { Undo2 } from "lucide";
import type { VNode } from "preact";
import type { Site } from "../../../../model/site.js";
import { Button } from "../../../design/button.js";
import { Notice } from "../../../design/notice.js";
import { backBy } from "../../../words/chances.js";
import { warningInWords } from "../../../../messages/plain.js";
import { nameOf } from "../../../words/sites.js";
import type { DayClock } from "../../../words/times.js";
import { Failure } from "../../requests/failure.js";
import { Editing } from "../../shell/editing.js";
import type { ReadyShownPlan } from "../use-open-plan.js";
import { changeInWords, costInWords } from "./change-words.js";
import "./changes.css";
import type { Changes } from "./use-changes.js";

interface LastChangeProps {
  plan: ReadyShownPlan;
  sites: ReadonlyMap<string, Site>;
  clock: DayClock;
  changes: Changes;
  /** It then stays in view while the stops scroll. */
  isEditing: boolean;
}

/** What was last done to the plan by hand, what that costs, and the limits that the changes so far break. */
export function LastChange({ plan, sites, clock, changes, isEditing }: LastChangeProps): VNode | null {
  const { byHand, forecast } = plan;
  if (!byHand?.cost && !changes.error) return null;
  const named = (id: string): string =>
    nameOf(sites.get(id) ?? byHand?.dropped.find((site) => site.id === id) ?? { id });
  return (
    <div class={`last-change stack tight ${isEditing ? "in-view" : ""}`} aria-busy={changes.busy}>
      {byHand?.cost && (
        <Notice tone="busy">
          <div class="row apart unbroken">
            <p>
              <strong>
                {byHand.changes.map((change) => changeInWords(change, named(change.siteId))).join(" ")}
                {byHand.replan && " Planned anew around the pinned stops."}
              </strong>{" "}
              {costInWords(byHand.cost, forecast)}{" "}
              {isEditing && `9 days in 10 it is over by ${clock(backBy(forecast, 0.9))}.`}
            </p>
            <Editing>
              <Button icon={Undo2} onClick={changes.undo}>
                Undo
              </Button>
            </Editing>
          </div>
        </Notice>
      )}
      {byHand?.brokenLimits?.map((limit) => (
        <Notice tone="warn">{warningInWords(limit, sites)}</Notice>
      ))}
      <Failure error={changes.error} />
    </div>
  );
}
