import type { VNode } from "preact";
import type { RunSummary } from "../../../../operations/runs/shown-run.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { Notice } from "../../../design/notice.js";
import { momentInWords } from "../../../words/times.js";
import { useLoad } from "../../requests/use-load.js";
import { hrefTo } from "../../shell/route.js";
import { useApi } from "../../shell/session.js";

/** Says that a plan is being driven already, since a second run would send a crew to the same sites. */
export function RunsUnderWay({ depot, planId }: { depot: Depot; planId: string }): VNode | null {
  const api = useApi();
  const runs = useLoad(() => api.list<RunSummary>("/runs", { depotId: depot.id, status: "active" }), [planId]);
  const run = runs.value?.find((each) => each.planId === planId);
  if (!run) return null;
  return (
    <Notice tone="busy">
      This plan has a run already, from {momentInWords(run.startedAt, depot.timeZone)}.{" "}
      <a href={hrefTo(depot.id, "runs", run.id)}>Watch it</a>
    </Notice>
  );
}
