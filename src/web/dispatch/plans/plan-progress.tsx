import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { PlanEvent } from "../../../store/plans/plan-summary.js";
import { path } from "../../client/api.js";
import { readEvents } from "../../client/events.js";
import { Button } from "../../design/button.js";
import { Meter } from "../../design/meter.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { Editing } from "../shell/editing.js";
import { useApi } from "../shell/session.js";
import { isPending } from "./plan-status.js";

const RECONNECT_MILLISECONDS = 2000;

/** Follows a plan that is being made, and calls `onEnd` when it is ready, has failed or is cancelled. */
export function PlanProgress({ plan, onEnd }: { plan: PlanEvent; onEnd: () => Promise<void> }): VNode {
  const api = useApi();
  const [{ status, progress }, setEvent] = useState(plan);
  const cancelling = useAction();

  useEffect(() => {
    const leaving = new AbortController();
    async function follow(): Promise<void> {
      // A stream that breaks, as when the service restarts, is opened again.
      await readEvents(api, path`/plans/${plan.id}/events`, leaving.signal, (data) => {
        if (isPending(data as PlanEvent)) setEvent(data as PlanEvent);
      }).catch(() => undefined);
      if (leaving.signal.aborted) return;
      await onEnd();
      setTimeout(() => void (leaving.signal.aborted || follow()), RECONNECT_MILLISECONDS);
    }
    void follow();
    return () => leaving.abort();
  }, [plan.id]);

  return (
    <div class="card stack">
      <div class="row apart">
        <h2 aria-live="polite">{status === "queued" ? "Waiting for its turn" : "Finding the best order of stops"}</h2>
        <span class="soft">{Math.floor(100 * progress)}%</span>
      </div>
      <Meter label="Planning" share={progress} />
      <Failure error={cancelling.error} />
      <div class="row apart">
        <p class="soft">You may leave this page. The plan will be waiting under Plans.</p>
        <Editing>
          <Button
            disabled={cancelling.busy}
            onClick={() => cancelling.run(() => api.post(path`/plans/${plan.id}/cancel`).then(onEnd))}
          >
            Cancel the plan
          </Button>
        </Editing>
      </div>
    </div>
  );
}
