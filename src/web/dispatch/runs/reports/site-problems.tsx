import { Check } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Depot } from "../../../../store/depots/depot.js";
import type { SiteProblem } from "../../../../store/site-problems/site-problem.js";
import { path } from "../../../client/api.js";
import { Button } from "../../../design/button.js";
import { Notice } from "../../../design/notice.js";
import { Paged } from "../../../design/paged.js";
import { crewName } from "../../../words/sites.js";
import { momentInWords } from "../../../words/times.js";
import { Failure } from "../../requests/failure.js";
import { useAction } from "../../requests/use-action.js";
import { useLoad } from "../../requests/use-load.js";
import { Editing } from "../../shell/editing.js";
import { hrefTo } from "../../shell/route.js";
import { useApi } from "../../shell/session.js";
import { LIVE_SECONDS } from "../run-status.js";
import { WhatWasTold } from "./what-was-told.js";

/** The problems that drivers have reported and nobody has cleared, at one site or at all of the depot's. */
export function SiteProblems({ depot, siteId }: { depot: Depot; siteId?: string }): VNode | null {
  const api = useApi();
  const route = path`/depots/${depot.id}/site-problems`;
  const { value: problems = [], reload } = useLoad(
    () => api.list<SiteProblem>(route, { siteId }),
    [siteId],
    () => LIVE_SECONDS,
  );
  const { run, busy, error } = useAction();
  const [lastCleared, setLastCleared] = useState<SiteProblem>();
  const setCleared = (problem: SiteProblem, cleared: boolean): void =>
    run(async () => {
      await api.patch(`${route}/${problem.id}`, { cleared });
      await reload();
      setLastCleared(cleared ? problem : undefined);
    });

  if (problems.length === 0 && !lastCleared) return null;
  return (
    <section class={siteId === undefined ? "card stack" : "stack"} aria-label="Problems">
      <h2>Problems that drivers reported</h2>
      <Paged items={problems} noun="problems" size={5}>
        {(shown) =>
          shown.map((problem) => (
            <div class="row apart unbroken" key={problem.id}>
              <div>
                <p class="soft">
                  {siteId === undefined && (
                    <>
                      <a href={hrefTo(depot.id, "sites", problem.siteId)}>{siteNameOf(problem)}</a> ·{" "}
                    </>
                  )}
                  {crewName(problem.crewId)} · {momentInWords(problem.at, depot.timeZone)}
                </p>
                <WhatWasTold {...problem} />
              </div>
              <Editing>
                <Button icon={Check} disabled={busy} onClick={() => setCleared(problem, true)}>
                  Clear
                </Button>
              </Editing>
            </div>
          ))
        }
      </Paged>
      {lastCleared && (
        <Notice tone="good">
          Cleared the problem at {siteNameOf(lastCleared)}.{" "}
          <Button tone="quiet" disabled={busy} onClick={() => setCleared(lastCleared, false)}>
            Undo
          </Button>
        </Notice>
      )}
      <Failure error={error} />
    </section>
  );
}

function siteNameOf({ siteId, siteName }: SiteProblem): string {
  return siteName ?? siteId;
}
