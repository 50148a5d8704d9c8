import type { VNode } from "preact";
import type { RunSummary } from "../../../../operations/runs/shown-run.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { Notice } from "../../../design/notice.js";
import { momentInWords } from "../../../words/times.js";
import { useLoad } from "../../requests/use-load.js";
import { hasSetOut } from "../../runs/run-status.js";
import { hrefTo } from "../../shell/route.js";
import { useApi } from "../../shell/session.js";

/** Says that a plan is being driven, or has been, since a second run would send a crew to the same sites. */
export function RunsUnderWay({ depot, planId }: { depot: Depot; planId: string }): VNode | null {
  const api = useApi();
  const { value: runs = [] } = useLoad(() => api.list<RunSummary>("/runs", { planId }), [planId]);
  const run = runs.find(({ status }) => status === "active") ?? runs.find(hasSetOut);
  if (!run) return null;
  const [when, href] = [momentInWords(run.startedAt, depot.timeZone), hrefTo(depot.id, "runs", run.id)];
  return run.status === "active" ? (
    <Notice tone="busy">
      This plan has a run already, from {when}. <a href={href}>Watch it</a>
    </Notice>
  ) : (
    <Notice tone="busy">
      This plan was driven on {when}. <a href={href}>See how it went</a>
    </Notice>
  );
}
