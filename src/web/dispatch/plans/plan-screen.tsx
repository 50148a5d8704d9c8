import type { VNode } from "preact";
import type { Plan } from "../../../model/plan.js";
import type { Problem } from "../../../model/problem.js";
import type { ShownPlan } from "../../../operations/plans/shown-plan.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { LinkButton } from "../../design/button.js";
import { Notice } from "../../design/notice.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { PlanHeading } from "./plan-heading.js";
import { PlanProgress } from "./plan-progress.js";
import { isPending } from "./plan-status.js";
import { ReadyPlan } from "./result/ready-plan.js";

export function PlanScreen({ depot, planId }: { depot: Depot; planId: string }): VNode {
  const api = useApi();
  const load = useLoad(async () => {
    const plan = await api.get<ShownPlan>(path`/plans/${planId}`);
    return { plan, problem: plan.status === "ready" && (await api.get<Problem>(path`/plans/${planId}/problem`)) };
  }, [planId]);

  return (
    <Loaded from={load}>
      {({ plan, problem }) =>
        problem ? (
          <ReadyPlan depot={depot} plan={plan as ShownPlan & Plan} problem={problem} />
        ) : (
          <div class="page narrow stack">
            <PlanHeading depot={depot} plan={plan} />
            {isPending(plan) ? (
              <PlanProgress plan={plan} onEnd={load.reload} />
            ) : (
              <>
                {plan.status === "failed" && <Notice tone="bad">No plan could be made. {plan.error}</Notice>}
                {plan.status === "cancelled" && <Notice tone="busy">This plan was cancelled.</Notice>}
                <div>
                  <LinkButton href={hrefTo(depot.id, "new-plan", plan.id)}>Change it and try again</LinkButton>
                </div>
              </>
            )}
          </div>
        )
      }
    </Loaded>
  );
}
