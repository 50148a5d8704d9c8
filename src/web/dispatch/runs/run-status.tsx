import type { VNode } from "preact";
import type { RunSummary } from "../../../operations/runs/shown-run.js";
import { Badge } from "../../design/notice.js";
import { backBy } from "../../words/chances.js";
import { FINISH_REASONS } from "../../words/steps.js";

/** How often a screen that shows runs asks for news of them. */
export const LIVE_SECONDS = 3;

export function RunBadge({ run }: { run: RunSummary }): VNode {
  const { status, progress, finishReason = "closed", forecast } = run;
  if (status === "finished") {
    if (progress.quotaMet) return <Badge tone="good">{FINISH_REASONS.quotaMet}</Badge>;
    return <Badge tone="warn">{FINISH_REASONS[finishReason]}</Badge>;
  }
  const secondsOut = (Date.now() - Date.parse(run.startedAt)) / 1000;
  if (secondsOut < 0 && progress.reportedSiteIds.length === 0) return <Badge>Not yet out</Badge>;
  if (secondsOut > backBy(forecast, 0.9)) return <Badge tone="warn">Later than forecast</Badge>;
  return <Badge tone="busy">Under way</Badge>;
}
