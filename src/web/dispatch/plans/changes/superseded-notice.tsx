import type { VNode } from "preact";
import { Button } from "../../../design/button.js";
import { Notice } from "../../../design/notice.js";
import { path } from "../../../client/api.js";
import type { PlanSummary } from "../../../../store/plans/plan-summary.js";
import { Failure } from "../../requests/failure.js";
import { useAction } from "../../requests/use-action.js";
import { useApi } from "../../shell/session.js";
import type { OpenPlan } from "../use-open-plan.js";

export function SupersededNotice({ plan, open }: { plan: PlanSummary; open: OpenPlan }): VNode {
  const api = useApi();
  const { run, error } = useAction();
  async function openNewest(): Promise<void> {
    let newest = plan;
    while (newest.supersededBy) newest = await api.get<PlanSummary>(path`/plans/${newest.supersededBy}`);
    await open.replaceBy(newest.id);
  }
  return (
    <>
      <Notice tone="warn">
        <div class="row apart">
          This plan has been changed, and another has taken its place.
          <Button onClick={() => run(openNewest)}>Open the current plan</Button>
        </div>
      </Notice>
      <Failure error={error} />
    </>
  );
}
