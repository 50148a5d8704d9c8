import type { VNode } from "preact";
import type { LiveForecast, RunSummary } from "../../../operations/runs/shown-run.js";
import { Badge } from "../../design/notice.js";
import { backBy } from "../../words/chances.js";
import { FINISH_REASONS } from "../../words/steps.js";

/** How often a screen that shows runs asks for news of them. */
export const LIVE_SECONDS = 3;

/** A site that a replan has reopened is no longer among those reported on, but its stop was made. */
export function stopsMade({ progress, crewDays = [] }: RunSummary): number {
  return Math.max(
    progress.reportedSiteIds.length,
    crewDays.reduce((sum, { stops }) => sum + stops, 0),
  );
}

export function hasSetOut(run: RunSummary): boolean {
  return stopsMade(run) > 0;
}

export function RunBadge({ run, forecast }: { run: RunSummary; forecast?: LiveForecast }): VNode {
  const { status, progress, finishReason = "closed" } = run;
  if (status === "finished") {
    if (progress.quotaMet) return <Badge tone="good">{FINISH_REASONS.quotaMet}</Badge>;
    return hasSetOut(run) ? <Badge tone="warn">{FINISH_REASONS[finishReason]}</Badge> : <Badge>Never set out</Badge>;
  }
  const secondsOut = (Date.now() - Date.parse(run.startedAt)) / 1000;
  if (secondsOut < 0 && !hasSetOut(run)) return <Badge>Not yet out</Badge>;
  if (secondsOut > (forecast?.p90Seconds ?? backBy(run.forecast, 0.9)))
    return <Badge tone="warn">Later than forecast</Badge>;
  return <Badge tone="busy">Under way</Badge>;
}
