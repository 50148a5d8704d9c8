import type { VNode } from "preact";
import type { RunSummary } from "../../../operations/runs/shown-run.js";
import type { Depot } from "../../../store/depots/depot.js";
import { Figures } from "../../design/figures.js";
import { Meter } from "../../design/meter.js";
import { amount, goalAmount } from "../../words/amounts.js";
import { backBy } from "../../words/chances.js";
import { dayClock, duration } from "../../words/times.js";

/** A run against its quota and its forecast. */
export function RunTally({ depot, run }: { depot: Depot; run: RunSummary }): VNode {
  const { goal, progress, forecast, realSeconds } = run;
  const clock = dayClock(run.startedAt, depot.timeZone);
  const times: [string, string][] =
    realSeconds === undefined
      ? [
          ["Usually back by", clock(backBy(forecast, 0.5))],
          ["9 days in 10 by", clock(backBy(forecast, 0.9))],
        ]
      : [
          ["Took", duration(realSeconds)],
          ["Forecast", duration(forecast.expectedSeconds)],
        ];
  return (
    <div class="stack tight">
      <Figures
        of={[
          [
            run.status === "active" ? "So far" : "Achieved",
            `${amount(progress.achieved)} of ${goalAmount(goal.quota, goal, depot.unit)}`,
          ],
          ...times,
        ]}
      />
      <Meter label="Toward the quota" share={goal.quota > 0 ? 1 - progress.remaining / goal.quota : 1} />
    </div>
  );
}
