import type { VNode } from "preact";
import type { RunSummary } from "../../../operations/runs/shown-run.js";
import { ForecastChart, type DrivenDay } from "../../charts/forecast-chart.js";
import { Figures } from "../../design/figures.js";
import { Swatch } from "../../design/swatch.js";
import { count, counted } from "../../words/amounts.js";
import { percent } from "../../words/chances.js";
import { hasSetOut } from "../runs/run-status.js";

/** How well the forecasts held. A run that a dispatcher cut short says nothing of that, nor does one that never set out. */
export function Scorecard(props: { runs: readonly RunSummary[] }): VNode | null {
  const runs = props.runs.filter(hasSetOut);
  const days = runs.flatMap(({ date, forecast, realSeconds, finishReason }): DrivenDay[] =>
    realSeconds === undefined || finishReason === "closed" ? [] : [{ date, forecast, realSeconds }],
  );
  const real = days.reduce((sum, day) => sum + day.realSeconds, 0);
  const expected = days.reduce((sum, day) => sum + day.forecast.expectedSeconds, 0);
  if (expected === 0) return null;
  const gap = real / expected - 1;
  const verdict = Math.abs(gap) < 0.005 ? "As forecast" : `${percent(Math.abs(gap))} ${gap > 0 ? "longer" : "shorter"}`;
  const inTime = days.filter(({ realSeconds, forecast }) => realSeconds <= forecast.p90Seconds).length;
  const met = runs.filter(({ progress }) => progress.quotaMet).length;
  return (
    <div class="card stack">
      <Figures
        of={[
          ["Met the quota", `${count(met)} of ${counted(runs.length, "run")}`],
          ["Real time, against forecast", verdict],
          ["Within the 9-in-10 time", `${count(inTime)} of ${counted(days.length, "run")}`],
        ]}
      />
      <ForecastChart days={days} summary={`Real times against their forecasts: ${verdict}`} />
      <p class="row small legend">
        <span>
          <Swatch colour="var(--brand)" />
          Real time
        </span>
        <span>
          <Swatch colour="var(--accent)" />
          Real time, past the 9-in-10 time
        </span>
        <span>
          <Swatch colour="var(--brand)" opacity={0.35} />
          Forecast
        </span>
        <span>
          <Swatch colour="var(--brand)" opacity={0.12} />9 days in 10
        </span>
      </p>
    </div>
  );
}
