import type { VNode } from "preact";
import { quantileOf, type Outcomes } from "../../model/outcomes.js";
import { percent } from "../words/chances.js";
import { amountAxis, type Axis } from "./axis.js";
import { Chart } from "./chart.js";

const BARS_PER_TICK = 4;

interface DistributionChartProps {
  outcomes: Outcomes;
  summary: string;
  /** Makes the axis for values up to the given one. */
  axisTo: (most: number) => Axis;
}

/** A histogram. The rarest large values are counted in the last bar. */
export function DistributionChart({ outcomes, summary, axisTo }: DistributionChartProps): VNode {
  const axis = axisTo(quantileOf(outcomes, 0.99));
  const bars = new Array<number>(BARS_PER_TICK * (axis.ticks.length - 1)).fill(0);
  const step = axis.to / bars.length;
  outcomes.values.forEach((value, index) => {
    bars[Math.min(bars.length - 1, Math.floor(value / step))] += outcomes.probabilities[index];
  });
  return (
    <Chart summary={summary} x={axis} y={amountAxis(Math.max(...bars), percent, 2)} height={120}>
      {({ x, y }) =>
        bars.map((chance, index) => (
          <rect
            class="mark"
            x={x(index * step) + 1}
            y={y(chance)}
            width={Math.max(1, x(step) - x(0) - 2)}
            height={y(0) - y(chance)}
            rx={2}
          />
        ))
      }
    </Chart>
  );
}
