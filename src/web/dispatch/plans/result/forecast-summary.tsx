import type { VNode } from "preact";
import type { Goal } from "../../../../model/goal.js";
import type { Forecast, Plan } from "../../../../model/plan.js";
import { gainsInWords, gainsOf } from "../../../../model/saving.js";
import type { ShownPlan } from "../../../../operations/plans/shown-plan.js";
import { Figures } from "../../../design/figures.js";
import { Notice } from "../../../design/notice.js";
import { distance, roughAmount } from "../../../words/amounts.js";
import { backBy, percent } from "../../../words/chances.js";
import { duration, type DayClock } from "../../../words/times.js";
import { CertificateLine } from "./certificate-line.js";
import "./forecast-summary.css";

interface ForecastSummaryProps {
  plan: ShownPlan & Plan;
  goal: Goal;
  unit?: string | null;
  /** Those of the plan that are not said elsewhere. */
  warnings: string[];
  clock: DayClock;
}

/** What the day will be like, in a sentence and three figures, with whatever the planner warned of. */
export function ForecastSummary({ plan, goal, unit, warnings, clock }: ForecastSummaryProps): VNode {
  const { forecast, tours } = plan;
  const isFleet = tours.length > 1;
  const shortfall = (value: number): string =>
    roughAmount(value, goal.kind === "collect" ? unit : roughAmount(value) === "1" ? "job" : "jobs");
  const gains = gainsOf(plan, goal.quota);
  const saving = gains && gainsInWords(gains, { seconds: duration, share: percent, amount: shortfall });
  const driving = drivingInWords(forecast);
  return (
    <div class="stack">
      <div class="forecast stack tight">
        <p class="promise">
          9 days in 10 {isFleet ? "every crew is" : "you are"} back by <strong>{clock(backBy(forecast, 0.9))}</strong>
        </p>
        <Figures
          of={[
            ["Usually back by", clock(backBy(forecast, 0.5))],
            [isFleet ? "Crew time" : "Out, on average", duration(forecast.expectedSeconds)],
            ...(goal.quota > 0 ? [["Chance of the quota", percent(forecast.chanceOfQuota)] as const] : []),
          ]}
        />
        {forecast.chanceOfQuota < 0.995 && (
          <p>
            On the days that miss the quota, about{" "}
            {shortfall(forecast.expectedShortfall / (1 - forecast.chanceOfQuota))} would be missing.
          </p>
        )}
        {driving && <p>{driving}</p>}
        {saving && <p class="saving">Against planning from averages, it {saving}.</p>}
        <CertificateLine plan={plan} />
        {forecast.method === "simulated" && <p class="small">These figures come from simulated days.</p>}
      </div>
      {warnings.length > 0 && (
        <Notice tone="warn">
          <div class="stack tight">
            {warnings.map((warning) => (
              <p>{warning}</p>
            ))}
          </div>
        </Notice>
      )}
    </div>
  );
}

function drivingInWords({ expectedMetres, expectedUnloadings }: Forecast): string | undefined {
  const trips = expectedUnloadings === undefined ? undefined : Number(expectedUnloadings.toFixed(1));
  const parts = [
    expectedMetres !== undefined && `${distance(expectedMetres)} of driving`,
    trips !== undefined && `${trips || "no"} ${trips === 1 ? "trip" : "trips"} to unload on the way`,
  ].filter(Boolean);
  return parts.length > 0 ? `On average, ${parts.join(" and ")}.` : undefined;
}
