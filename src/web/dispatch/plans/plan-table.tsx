import type { VNode } from "preact";
import type { Depot } from "../../../store/depots/depot.js";
import type { PlanSummary } from "../../../store/plans/plan-summary.js";
import { Paged } from "../../design/paged.js";
import { Table, type Column } from "../../design/table.js";
import { goalInWords } from "../../words/amounts.js";
import { percent } from "../../words/chances.js";
import { duration, momentInWords } from "../../words/times.js";
import { hrefTo } from "../shell/route.js";
import { PlanBadge } from "./plan-status.js";

export function PlanTable({ depot, plans }: { depot: Depot; plans: readonly PlanSummary[] }): VNode {
  const columns: Column<PlanSummary>[] = [
    {
      title: "Goal",
      cell: ({ id, goal }) => <a href={hrefTo(depot.id, "plans", id)}>{goalInWords(goal, depot.unit)}</a>,
    },
    { title: "Sets out", cell: ({ startsAt }) => momentInWords(startsAt, depot.timeZone) },
    { title: "Status", cell: (plan) => <PlanBadge {...plan} /> },
    { title: "Expected time", kind: "number", cell: ({ forecast }) => forecast && duration(forecast.expectedSeconds) },
    {
      title: "Chance of the quota",
      kind: "number",
      cell: ({ forecast }) => forecast && percent(forecast.chanceOfQuota),
    },
  ];
  return (
    <Paged items={plans} noun="plans" size={20}>
      {(shown) => <Table label="Plans" rows={shown} columns={columns} />}
    </Paged>
  );
}
