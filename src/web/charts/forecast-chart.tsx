import type { VNode } from "preact";
import type { Forecast } from "../../model/plan.js";
import { duration } from "../words/times.js";
import { timeAxis } from "./axis.js";
import { Chart } from "./chart.js";
import { dateAxis, dayNumber } from "./date-axis.js";

export interface DrivenDay {
  date: string;
  forecast: Pick<Forecast, "expectedSeconds" | "p90Seconds">;
  realSeconds: number;
}

/** Each run's real time, against a bar for its forecast. Runs of one day stand side by side. */
export function ForecastChart({ days, summary }: { days: readonly DrivenDay[]; summary: string }): VNode {
  const longest = Math.max(...days.map(({ forecast, realSeconds }) => Math.max(forecast.p90Seconds, realSeconds)));
  const byDate = new Map<string, DrivenDay[]>();
  for (const day of days) byDate.set(day.date, [...(byDate.get(day.date) ?? []), day]);
  return (
    <Chart summary={summary} x={dateAxis([...byDate.keys()])} y={timeAxis(0, longest, duration)} height={240}>
      {({ x, y }) =>
        [...byDate].flatMap(([date, runs]) =>
          runs.map(({ forecast, realSeconds }, index) => {
            const width = Math.min(22, (0.8 * (x(1) - x(0))) / runs.length);
            const middle = x(dayNumber(date)) + width * (index - (runs.length - 1) / 2);
            const bar = (seconds: number, look: string): VNode => (
              <rect
                class={look}
                x={middle - 0.45 * width}
                width={0.9 * width}
                y={y(seconds)}
                height={y(0) - y(seconds)}
              />
            );
            return (
              <g>
                {bar(forecast.p90Seconds, "wash")}
                {bar(forecast.expectedSeconds, "range")}
                <circle
                  class={realSeconds > forecast.p90Seconds ? "outlier" : "mark"}
                  cx={middle}
                  cy={y(realSeconds)}
                  r={4}
                />
              </g>
            );
          }),
        )
      }
    </Chart>
  );
}
