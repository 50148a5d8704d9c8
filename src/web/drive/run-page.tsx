import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Notice } from "../design/notice.js";
import { nameOf } from "../words/sites.js";
import { dayOf } from "./day.js";
import type { Link } from "./offline/link.js";
import { unsentOf } from "./offline/saved-run.js";
import { useRun } from "./offline/use-run.js";
import { Driving } from "./screens/driving.js";
import { NoRun } from "./screens/no-run.js";
import { TopBar } from "./screens/top-bar.js";

const STORAGE_ADVICE = "Free some space, leave private browsing, and try again.";

export function RunPage({ link }: { link: Link }): VNode | null {
  const { run, connection, isStorageBroken, report } = useRun(link);
  const isOnline = connection === "online" || connection === "connecting";
  const day = useMemo(() => run?.bundle && dayOf(run, run.bundle, isOnline), [run, isOnline]);

  if (!run || !day) {
    if (isStorageBroken) return <NoRun title="This phone cannot keep the route" advice={STORAGE_ADVICE} />;
    if (connection === "shutOut")
      return <NoRun title="This link no longer works" advice="Ask dispatch for a new one." />;
    if (connection === "connecting") return null;
    return <NoRun title="No signal" advice="The route needs signal once. It will load by itself when there is some." />;
  }

  const unsentIds = new Set(unsentOf(run).map(({ id }) => id));
  const refused = run.pending.findLast(({ refusal }) => refusal !== undefined);
  return (
    <>
      <TopBar day={day} unsent={unsentIds.size} isOnline={isOnline} />
      {isStorageBroken && <Notice tone="bad">That report was not saved. {STORAGE_ADVICE}</Notice>}
      {connection === "shutOut" && (
        <Notice tone="bad">
          This link no longer works. Ask dispatch for a new one: your reports stay on this phone.
        </Notice>
      )}
      {refused && (
        <Notice tone="bad">
          Your report on {nameOf(day.siteOf(refused.report.siteId))} was refused, so tell dispatch. {refused.refusal}
        </Notice>
      )}
      {!isOnline && day.step.action === "finish" && day.step.reason === "exhausted" && (
        <Notice tone="warn">More stops may come once there is signal.</Notice>
      )}
      <Driving day={day} unsentIds={unsentIds} report={report} />
    </>
  );
}
