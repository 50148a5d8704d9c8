import type { VNode } from "preact";
import type { Depot } from "../../../../store/depots/depot.js";
import type { PlanSummary } from "../../../../store/plans/plan-summary.js";
import { path } from "../../../client/api.js";
import { LinkButton } from "../../../design/button.js";
import { Failure } from "../../requests/failure.js";
import { useAction } from "../../requests/use-action.js";
import { StartRunButton } from "../../runs/start-run-button.js";
import { Editing } from "../../shell/editing.js";
import { hrefTo } from "../../shell/route.js";
import { TourExports } from "./tour-exports.js";

export function PlanActions({ depot, plan }: { depot: Depot; plan: PlanSummary }): VNode {
  const action = useAction();
  return (
    <>
      <div class="row">
        <Editing>
          <StartRunButton depot={depot} plan={plan} action={action} />
        </Editing>
        <TourExports route={path`/plans/${plan.id}/export`} title="Export the plan" action={action} />
        <Editing>
          <LinkButton href={hrefTo(depot.id, "new-plan", plan.id)}>Change</LinkButton>
        </Editing>
      </div>
      <Failure error={action.error} />
    </>
  );
}
