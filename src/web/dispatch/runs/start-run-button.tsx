import { Play } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { StartedRun } from "../../../operations/runs/shown-run.js";
import type { Depot } from "../../../store/depots/depot.js";
import type { PlanSummary } from "../../../store/plans/plan-summary.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Notice } from "../../design/notice.js";
import { plainWords } from "../../../messages/plain.js";
import { clockTime, localDate, momentInWords } from "../../words/times.js";
import type { Action } from "../requests/use-action.js";
import { goTo, hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { HandoverDialog } from "./links/handover-dialog.js";

/** A start that is this near is as good as now. */
const NEAR_MILLISECONDS = 2 * 60_000;

interface StartRunButtonProps {
  depot: Depot;
  plan: PlanSummary;
  /** Its owner shows the failure, under the row of buttons. */
  action: Action;
}

/** Shifts count from the start, so a plan for later keeps its own, unless the dispatcher says that the crews leave now. */
export function StartRunButton({ depot, plan, action: { run, busy } }: StartRunButtonProps): VNode {
  const api = useApi();
  const [started, setStarted] = useState<StartedRun>();
  const isAhead = (): boolean => Date.parse(plan.startsAt) - Date.now() > NEAR_MILLISECONDS;
  const start = (startedAt?: string): void =>
    run(() => api.post<StartedRun>(path`/plans/${plan.id}/runs`, { startedAt }).then(setStarted));
  return (
    <>
      <Button tone="primary" icon={Play} disabled={busy} onClick={() => start(isAhead() ? plan.startsAt : undefined)}>
        Start run
      </Button>
      {isAhead() && plan.date === localDate(Date.now(), depot.timeZone) && (
        <Button disabled={busy} onClick={() => start()}>
          Leave now, not at {clockTime(plan.startsAt, depot.timeZone)}
        </Button>
      )}
      {started && (
        <HandoverDialog links={started.crews} onClose={() => goTo(hrefTo(depot.id, "runs", started.id))}>
          <p class="soft">The run starts on {momentInWords(started.startedAt, depot.timeZone)}.</p>
          {started.warnings.map((warning) => (
            <Notice tone="warn">{plainWords(warning)}</Notice>
          ))}
        </HandoverDialog>
      )}
    </>
  );
}
