import { Plus } from "lucide";
import type { VNode } from "preact";
import type { RunSummary } from "../../../operations/runs/shown-run.js";
import type { Depot } from "../../../store/depots/depot.js";
import type { PlanSummary } from "../../../store/plans/plan-summary.js";
import type { Api } from "../../client/api.js";
import { LinkButton } from "../../design/button.js";
import { Heading } from "../../design/headings.js";
import { counted, goalInWords } from "../../words/amounts.js";
import { dayInWords, localDate, momentInWords } from "../../words/times.js";
import { PressingSites } from "../days-ahead/pressing-sites.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { Editing } from "../shell/editing.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { FirstSteps } from "./first-steps.js";
import { StandingLinksButton } from "./links/standing-links.js";
import { SiteProblems } from "./reports/site-problems.js";
import { LIVE_SECONDS, RunBadge, stopsMade } from "./run-status.js";
import { RunTally } from "./run-tally.js";
import { isStanding, TodaysPlans } from "./todays-plans.js";
import { useLiveForecast } from "./use-live-forecast.js";

export function TodayScreen({ depot }: { depot: Depot }): VNode {
  const api = useApi();
  const day = useLoad(
    () => loadDay(api, depot),
    [],
    () => LIVE_SECONDS,
  );
  return (
    <div class="page stack">
      <Heading title="Today" detail={dayInWords(localDate(Date.now(), depot.timeZone))}>
        <Editing>
          <StandingLinksButton depot={depot} />
          <LinkButton icon={Plus} href={hrefTo(depot.id, "new-plan")}>
            New plan
          </LinkButton>
        </Editing>
      </Heading>
      <SiteProblems depot={depot} />
      <Loaded from={day}>
        {({ runs, plans }) => (
          <>
            {runs.length + plans.length === 0 && <FirstSteps depot={depot} />}
            {runs.map((run) => (
              <RunCard key={run.id} depot={depot} run={run} />
            ))}
            <TodaysPlans depot={depot} plans={plans} />
          </>
        )}
      </Loaded>
      <PressingSites depotId={depot.id} />
    </div>
  );
}

/** The runs that are still out, of whatever day; those that ended today; and today's plans. */
async function loadDay(
  api: Api,
  { id: depotId, timeZone }: Depot,
): Promise<{ runs: RunSummary[]; plans: PlanSummary[] }> {
  const date = localDate(Date.now(), timeZone);
  const [active, todays, plans] = await Promise.all([
    api.list<RunSummary>("/runs", { depotId, status: "active" }),
    api.list<RunSummary>("/runs", { depotId, date }),
    api.list<PlanSummary>("/plans", { depotId, date }),
  ]);
  const runs = [...new Map([...active, ...todays].map((run) => [run.id, run])).values()];
  return {
    runs,
    plans: plans.filter(isStanding),
  };
}

function RunCard({ depot, run }: { depot: Depot; run: RunSummary }): VNode {
  const { crews } = run.progress;
  const forecast = useLiveForecast(run);
  return (
    <section class="card stack">
      <div class="row apart">
        <div>
          <h2>
            <a href={hrefTo(depot.id, "runs", run.id)}>{goalInWords(run.goal, depot.unit)}</a>
          </h2>
          <p class="soft">
            {momentInWords(run.startedAt, depot.timeZone)} · {counted(crews.length, "crew")} ·{" "}
            {counted(stopsMade(run), "stop")} made
          </p>
        </div>
        <RunBadge run={run} forecast={forecast} />
      </div>
      <RunTally depot={depot} run={run} forecast={forecast} />
    </section>
  );
}
