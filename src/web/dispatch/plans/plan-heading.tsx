import type { ComponentChildren, VNode } from "preact";
import type { Depot } from "../../../store/depots/depot.js";
import type { PlanSummary } from "../../../store/plans/plan-summary.js";
import { Heading } from "../../design/headings.js";
import { goalInWords } from "../../words/amounts.js";
import { clockTime, dayInWords } from "../../words/times.js";
import { hrefTo } from "../shell/route.js";

export function PlanHeading(props: { depot: Depot; plan: PlanSummary; children?: ComponentChildren }): VNode {
  const { depot, plan, children } = props;
  return (
    <Heading
      title={goalInWords(plan.goal, depot.unit)}
      detail={`${dayInWords(plan.date)}, setting out at ${clockTime(plan.startsAt, depot.timeZone)}`}
      back={{ href: hrefTo(depot.id, "plans"), to: "Plans" }}
    >
      {children}
    </Heading>
  );
}
