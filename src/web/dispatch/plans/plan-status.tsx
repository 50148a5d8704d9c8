import type { VNode } from "preact";
import type { PlanStatus, PlanSummary } from "../../../store/plans/plan-summary.js";
import { Badge, type Tone } from "../../design/notice.js";

const STATUSES: Record<PlanStatus, [Tone | undefined, string]> = {
  queued: ["busy", "Waiting"],
  planning: ["busy", "Planning"],
  ready: ["good", "Ready"],
  failed: ["bad", "Failed"],
  cancelled: [undefined, "Cancelled"],
};

export function PlanBadge({
  status,
  hasRun,
  supersededBy,
}: Pick<PlanSummary, "status" | "hasRun" | "supersededBy">): VNode {
  if (hasRun) return <Badge>Driven</Badge>;
  if (supersededBy) return <Badge>Superseded</Badge>;
  const [tone, words] = STATUSES[status];
  return <Badge tone={tone}>{words}</Badge>;
}

export function isPending({ status }: { status: string }): boolean {
  return status === "queued" || status === "planning";
}
