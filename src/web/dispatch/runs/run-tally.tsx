import type { VNode } from "preact";
import type { LiveForecast, RunSummary } from "../../../operations/runs/shown-run.js";
import type { Depot } from "../../../store/depots/depot.js";
import { Figures } from "../../design/figures.js";
import { Meter } from "../../design/meter.js";
import { amount, goalAmount, roughAmount } from "../../words/amounts.js";
import { backBy, percent } from "../../words/chances.js";
import { dayClock, duration } from "../../words/times.js";

interface RunTallyProps {
  depot: Depot;
  run: RunSummary;
  /** Until it has come, the plan's own stands in. */
  forecast?: LiveForecast;
}

/** A run against its quota and its forecast. */
export function RunTally({ depot, run, forecast: live }: RunTallyProps): VNode {
  const { goal, progress, forecast, realSeconds, crewDays = [] } = run;
  const clock = dayClock(run.startedAt, depot.timeZone);
  const times: [string, string][] =
    realSeconds === undefined
      ? [
          ["Usually back by", clock(live?.p50Seconds ?? backBy(forecast, 0.5))],
          ["9 days in 10 by", clock(live?.p90Seconds ?? backBy(forecast, 0.9))],
        ]
      : [
          ["Took", duration(realSeconds)],
          ["Forecast", duration(forecast.expectedSeconds)],
        ];
  const metres = crewDays.reduce((sum, day) => sum + (day.metres ?? 0), 0);
  if (realSeconds !== undefined && metres > 0) times.push(["Driven", roughAmount(metres / 1000, "km")]);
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
      {realSeconds === undefined && (
        <p class="soft">
          Chance of the quota: <strong>{percent((live ?? forecast).chanceOfQuota)}</strong>
        </p>
      )}
    </div>
  );
}
