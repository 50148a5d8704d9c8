import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Site } from "../../../model/site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { Heading } from "../../design/headings.js";
import { Notice } from "../../design/notice.js";
import { crewColour } from "../../design/palette.js";
import { Swatch } from "../../design/swatch.js";
import { MapView } from "../../map/map-view.js";
import { counted, goalInWords } from "../../words/amounts.js";
import { plainWords } from "../../../messages/plain.js";
import { nameOf } from "../../words/sites.js";
import { momentInWords } from "../../words/times.js";
import { isPending } from "../plans/plan-status.js";
import { isOnMap } from "../plans/result/tour-scene.js";
import { Failure } from "../requests/failure.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { CrewList } from "./crew-list.js";
import { RunChanges } from "./replan/run-changes.js";
import { ReportTable } from "./reports/report-table.js";
import { RunActions } from "./run-actions.js";
import { runScene, stopsAhead, type MappedSite } from "./run-scene.js";
import { RunBadge } from "./run-status.js";
import { RunTally } from "./run-tally.js";
import { useLiveForecast } from "./use-live-forecast.js";
import { useWatchedRun, type WatchedRun } from "./use-watched-run.js";

export function RunScreen({ depot, runId }: { depot: Depot; runId: string }): VNode {
  const load = useWatchedRun(runId);
  return <Loaded from={load}>{(watched) => <Run depot={depot} {...watched} reload={load.reload} />}</Loaded>;
}

function Run({ depot, run, bundles, reload }: WatchedRun & { depot: Depot; reload: () => Promise<void> }): VNode {
  const api = useApi();
  const { progress, planIds } = run;
  // The depot's other sites are a backdrop, which the screen does not wait for.
  const { value: others, error } = useLoad(
    () => api.get<{ items: Site[] }>(path`/runs/${run.id}/sites`),
    [planIds.length],
  );
  const sites = useMemo(() => {
    const all: MappedSite[] = [...(others?.items ?? []), ...bundles.flatMap(({ problem }) => problem.sites)].filter(
      isOnMap,
    );
    return new Map(all.map((site) => [site.id, site]));
  }, [others, bundles]);
  const ahead = bundles.flatMap((bundle) =>
    stopsAhead(bundle, progress).flatMap(({ siteId }) => sites.get(siteId) ?? []),
  );
  const forecast = useLiveForecast(run);
  const received = new Map(run.reports.map((report) => [report.id, report]));
  const reports = run.standingReportIds.flatMap((id) => received.get(id) ?? []);
  const scene = useMemo(
    () => runScene({ depot, sites, bundles, progress, reports }),
    [sites, bundles, run.reports.length, run.status],
  );
  const siteName = (id: string): string => nameOf(sites.get(id) ?? (id === depot.id ? depot : { id }));

  return (
    <div class="split">
      <div class="panel stack">
        <Heading
          title={goalInWords(run.goal, depot.unit)}
          back={{ href: hrefTo(depot.id, "today"), to: "Today" }}
          detail={
            <>
              {momentInWords(run.startedAt, depot.timeZone)} ·{" "}
              <a href={hrefTo(depot.id, "plans", run.planId)}>Its plan</a>
              {planIds.length > 1 && ` · Replanned ${counted(planIds.length - 1, "time")}`}
            </>
          }
        >
          <RunBadge run={run} forecast={forecast} />
        </Heading>
        <RunTally depot={depot} run={run} forecast={forecast} />
        <RunActions depot={depot} run={run} ahead={ahead} onChange={reload} />
        {run.replans.some(isPending) && <Notice tone="busy">New routes are being made.</Notice>}
        {run.replanError && (
          <Notice tone="warn">The replan failed, so the routes stay. {plainWords(run.replanError)}</Notice>
        )}
        {run.warnings.map((warning) => (
          <Notice key={warning} tone="warn">
            {plainWords(warning)}
          </Notice>
        ))}
        <Failure error={error} />
        <CrewList depot={depot} run={run} bundles={bundles} forecast={forecast} siteName={siteName} onChange={reload} />
        <RunChanges run={run} siteName={siteName} />
        <ReportTable depot={depot} run={run} reports={reports} siteName={siteName} />
      </div>
      <MapView label="Map of the run" scene={scene} frameKey={bundles.map(({ planId }) => planId).join()}>
        <span>
          <Swatch colour={crewColour(0)} />
          Visited
        </span>
        <span>
          <Swatch colour={crewColour(0)} opacity={0.25} />
          Ahead
        </span>
      </MapView>
    </div>
  );
}
