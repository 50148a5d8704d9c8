import { useRef } from "preact/hooks";
import type { Plan } from "../../../model/plan.js";
import type { Problem } from "../../../model/problem.js";
import type { ShownPlan } from "../../../operations/plans/shown-plan.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { useLoad, type Load } from "../requests/use-load.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";

export type ReadyShownPlan = ShownPlan & Plan;

export interface OpenPlan extends Load<
  { plan: ShownPlan; problem?: undefined } | { plan: ReadyShownPlan; problem: Problem }
> {
  /** Shows another plan in this one's place. The screen stays as it is, with its map, its scroll and its focus. */
  replaceBy: (planId: string) => Promise<void>;
}

export function useOpenPlan(depot: Depot, planId: string): OpenPlan {
  const api = useApi();
  const shownId = useRef(planId);
  const load = useLoad(async () => {
    const route = path`/plans/${shownId.current}`;
    const plan = await api.get<ShownPlan>(route);
    if (!isReady(plan)) return { plan };
    return { plan, problem: await api.get<Problem>(`${route}/problem`, { query: { matrix: false } }) };
  }, [planId]);

  function replaceBy(id: string): Promise<void> {
    // The answer to a change may come after the dispatcher has left.
    if (location.hash === hrefTo(depot.id, "plans", shownId.current)) {
      history.replaceState(history.state, "", hrefTo(depot.id, "plans", id));
    }
    shownId.current = id;
    return load.reload();
  }
  return { ...load, replaceBy };
}

function isReady(plan: ShownPlan): plan is ReadyShownPlan {
  return plan.status === "ready";
}
