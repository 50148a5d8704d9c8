import { ChartColumn } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { RunSummary } from "../../../operations/runs/shown-run.js";
import type { Depot } from "../../../store/depots/depot.js";
import { SelectField, type Choices } from "../../design/fields.js";
import { Empty, Heading } from "../../design/headings.js";
import { Paged } from "../../design/paged.js";
import { Table, type Column } from "../../design/table.js";
import { amount, goalAmount } from "../../words/amounts.js";
import { addDays, duration, localDate, momentInWords } from "../../words/times.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { RunBadge } from "../runs/run-status.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { Scorecard } from "./scorecard.js";

const WEEKS: Choices<string> = ["4", "13", "52"].map((weeks) => [weeks, `The past ${weeks} weeks`]);

export function ResultsScreen({ depot }: { depot: Depot }): VNode {
  const api = useApi();
  const [weeks, setWeeks] = useState(WEEKS[0][0]);
  const from = addDays(localDate(Date.now(), depot.timeZone), 1 - 7 * Number(weeks));
  const finished = useLoad(
    () => api.list<RunSummary>("/runs", { depotId: depot.id, status: "finished", from }),
    [from],
  );

  const columns: Column<RunSummary>[] = [
    {
      title: "Set out",
      cell: ({ id, startedAt }) => (
        <a href={hrefTo(depot.id, "runs", id)}>{momentInWords(startedAt, depot.timeZone)}</a>
      ),
    },
    { title: "Ended", cell: (run) => <RunBadge run={run} /> },
    {
      title: "Achieved",
      kind: "number",
      cell: ({ progress, goal }) => `${amount(progress.achieved)} of ${goalAmount(goal.quota, goal, depot.unit)}`,
    },
    { title: "Forecast", kind: "number", cell: ({ forecast }) => duration(forecast.expectedSeconds) },
    { title: "Real", kind: "number", cell: ({ realSeconds }) => realSeconds !== undefined && duration(realSeconds) },
  ];

  return (
    <div class="page stack">
      <Heading title="Results" detail="How real days compare with their forecasts.">
        <SelectField label="Period" choices={WEEKS} value={weeks} onChange={setWeeks} />
      </Heading>
      <p>
        Still deciding? <a href={hrefTo(depot.id, "switching")}>See what it would have saved you</a>.
      </p>
      <Loaded from={finished}>
        {(runs) =>
          runs.length === 0 ? (
            <Empty
              icon={ChartColumn}
              title="No finished runs in this period"
              advice="Start a run from a plan. Once it is driven, its real time shows here beside its forecast."
            />
          ) : (
            <>
              <Scorecard runs={runs} />
              <Paged items={runs.toSorted((a, b) => b.startedAt.localeCompare(a.startedAt))} noun="runs" size={20}>
                {(shown) => <Table label="Finished runs" rows={shown} columns={columns} />}
              </Paged>
            </>
          )
        }
      </Loaded>
    </div>
  );
}
