import type { VNode } from "preact";
import type { ShownPlan } from "../../../operations/plans/shown-plan.js";
import type { Depot } from "../../../store/depots/depot.js";
import { Button, LinkButton } from "../../design/button.js";
import { Notice } from "../../design/notice.js";
import { plainWords } from "../../../messages/plain.js";
import { Loaded } from "../requests/loaded.js";
import { Editing } from "../shell/editing.js";
import { hrefTo } from "../shell/route.js";
import { PlanHeading } from "./plan-heading.js";
import { PlanProgress } from "./plan-progress.js";
import { isPending } from "./plan-status.js";
import { ReadyPlan } from "./result/ready-plan.js";
import { useOpenPlan, type OpenPlan } from "./use-open-plan.js";

export function PlanScreen({ depot, planId }: { depot: Depot; planId: string }): VNode {
  const open = useOpenPlan(depot, planId);
  return (
    <Loaded from={open}>
      {({ plan, problem }) =>
        problem ? (
          <ReadyPlan depot={depot} plan={plan} problem={problem} open={open} />
        ) : (
          <div class="page narrow stack">
            <PlanHeading depot={depot} plan={plan} />
            {isPending(plan) ? (
              <PlanProgress plan={plan} onEnd={open.reload} />
            ) : (
              <NoPlan depot={depot} plan={plan} open={open} />
            )}
          </div>
        )
      }
    </Loaded>
  );
}

function NoPlan({ depot, plan, open }: { depot: Depot; plan: ShownPlan; open: OpenPlan }): VNode {
  const { status, error, supersedes } = plan;
  return (
    <>
      {status === "failed" && <Notice tone="bad">No plan could be made. {plainWords(error ?? "")}</Notice>}
      {status === "cancelled" && <Notice tone="busy">This plan was cancelled.</Notice>}
      <div>
        {supersedes ? (
          <Button onClick={() => void open.replaceBy(supersedes)}>Back to the plan as it was</Button>
        ) : (
          <Editing>
            <LinkButton href={hrefTo(depot.id, "new-plan", plan.id)}>Change it and try again</LinkButton>
          </Editing>
        )}
      </div>
    </>
  );
}
