import type { VNode } from "preact";
import { amount } from "../words/amounts.js";
import { amountAxis } from "./axis.js";
import { Chart } from "./chart.js";

const MOST_LABELS = 5;
/** Of the room that each bar has. */
const BAR_SHARE = 0.72;

export interface Bar {
  label: string;
  value: number;
  /** Shown under the pointer. */
  title: string;
}

/** Bars side by side, in the order given. */
export function BarChart({ bars, summary }: { bars: readonly Bar[]; summary: string }): VNode {
  const every = Math.ceil(bars.length / MOST_LABELS);
  const places = {
    from: -0.5,
    to: bars.length - 0.5,
    ticks: [...bars.keys()].filter((index) => index % every === 0),
    words: (index: number) => bars[index].label,
  };
  const values = amountAxis(Math.max(...bars.map(({ value }) => value)), amount);
  return (
    <Chart summary={summary} x={places} y={values} height={200}>
      {({ x, y }) =>
        bars.map(({ value, title }, index) => (
          <rect
            class="mark"
            x={x(index - BAR_SHARE / 2)}
            y={y(value)}
            width={Math.max(1, x(BAR_SHARE) - x(0))}
            height={y(0) - y(value)}
            rx={2}
          >
            <title>{title}</title>
          </rect>
        ))
      }
    </Chart>
  );
}
