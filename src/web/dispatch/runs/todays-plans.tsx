import type { VNode } from "preact";
import type { Depot } from "../../../store/depots/depot.js";
import type { PlanSummary } from "../../../store/plans/plan-summary.js";
import { Disclosure } from "../../design/disclosure.js";
import { Notice } from "../../design/notice.js";
import { counted } from "../../words/amounts.js";
import { PlanTable } from "../plans/plan-table.js";
import { hrefTo } from "../shell/route.js";

/** Whether a plan still bears on its day. */
export function isStanding({ status, supersededBy }: PlanSummary): boolean {
  return status !== "cancelled" && supersededBy === undefined;
}

/**
 * Of the day's standing plans, newest first, the newest that did not fail is the current one until it is driven. An
 * earlier one may be for other crews, and so is kept within reach. A failure is news only until the next plan.
 */
export function TodaysPlans({ depot, plans }: { depot: Depot; plans: readonly PlanSummary[] }): VNode {
  const sound = plans.filter(({ status }) => status !== "failed");
  const current = sound.at(0);
  const undriven = sound.slice(1).filter(({ hasRun }) => !hasRun);
  return (
    <>
      {plans.at(0)?.status === "failed" && (
        <Notice tone="bad">
          The latest plan for today failed. <a href={hrefTo(depot.id, "plans", plans[0].id)}>See why</a>
        </Notice>
      )}
      {current && !current.hasRun && (
        <section class="stack tight">
          <h2>Planned, and not yet started</h2>
          <PlanTable depot={depot} plans={[current]} />
        </section>
      )}
      {undriven.length > 0 && (
        <Disclosure title={`${counted(undriven.length, "earlier plan")} for today, not driven`}>
          <PlanTable depot={depot} plans={undriven} />
        </Disclosure>
      )}
    </>
  );
}
