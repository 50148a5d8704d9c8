import type { Change } from "../../../../store/plans/by-hand.js";
import type { PlanReceipt } from "../../../../store/plans/plan-summary.js";
import { path } from "../../../client/api.js";
import { useAction } from "../../requests/use-action.js";
import { useApi } from "../../shell/session.js";
import type { OpenPlan } from "../use-open-plan.js";

export interface Changes {
  make: (change: Change) => void;
  replan: () => void;
  undo: () => void;
  /** A change is under way. The next would be made to a plan that is gone, so it is not taken. */
  busy: boolean;
  error?: Error;
}

export function useChanges(planId: string, { replaceBy, reload }: OpenPlan): Changes {
  const api = useApi();
  const { run, busy, error } = useAction();
  function send(route: string, body?: object): void {
    if (busy) return;
    run(async () => {
      try {
        await replaceBy((await api.post<PlanReceipt>(path`/plans/${planId}/${route}`, body)).id);
      } catch (refusal) {
        // A colleague may have changed it first.
        await reload();
        throw refusal;
      }
    });
  }
  return {
    make: (change) => send("changes", { changes: [change] }),
    replan: () => send("changes", { replan: true }),
    undo: () => send("undo"),
    busy,
    error,
  };
}
