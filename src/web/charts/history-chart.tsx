import type { VNode } from "preact";
import type { Axis } from "./axis.js";
import { Chart } from "./chart.js";
import { dateAxis, dayNumber } from "./date-axis.js";

interface HistoryChartProps {
  points: readonly { date: string; value: number }[];
  summary: string;
  /** Makes the axis for values up to the given one. */
  axisTo: (most: number) => Axis;
}

/** A dot for each past value. */
export function HistoryChart({ points, summary, axisTo }: HistoryChartProps): VNode {
  const dates = dateAxis(points.map(({ date }) => date));
  const values = axisTo(Math.max(...points.map(({ value }) => value)));
  return (
    <Chart summary={summary} x={dates} y={values} height={130}>
      {({ x, y }) =>
        points.map(({ date, value }) => <circle class="mark faint" cx={x(dayNumber(date))} cy={y(value)} r={2.5} />)
      }
    </Chart>
  );
}
