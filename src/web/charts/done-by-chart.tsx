import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Forecast } from "../../model/plan.js";
import { backBy, percent } from "../words/chances.js";
import { clockTime, dayClock } from "../words/times.js";
import { timeAxis, type Axis } from "./axis.js";
import { Chart } from "./chart.js";

const CHANCE_AXIS: Axis = { from: 0, to: 1, ticks: [0, 0.5, 1], words: percent };

/** The rarest days would squeeze all the others into a corner. */
const SHOWN_UP_TO_CHANCE = 0.97;

interface DoneByChartProps {
  forecast: Forecast;
  startsAt: string;
  timeZone: string;
}

/** The chance that the day is over by each time. */
export function DoneByChart({ forecast, startsAt, timeZone }: DoneByChartProps): VNode | null {
  const [pointed, setPointed] = useState<number>();
  const { doneBy } = forecast;
  if (doneBy.length === 0) return null;

  const last = doneBy.find(({ chance }) => chance >= SHOWN_UP_TO_CHANCE) ?? doneBy[doneBy.length - 1];
  const first = doneBy.find(({ chance }) => chance >= 0.01) ?? last;
  const clock = dayClock(startsAt, timeZone);
  // The marks are put at round times of the clock, which the start need not be.
  const [hour, minute] = clockTime(startsAt, timeZone).split(":").map(Number);
  const start = 3600 * hour + 60 * minute + ((Date.parse(startsAt) / 1000) % 60);
  const { from, to, ticks } = timeAxis(start + first.seconds - 60, start + last.seconds + 60, clock);
  const time = { from: from - start, to: to - start, ticks: ticks.map((tick) => tick - start), words: clock };
  const chanceBy = (seconds: number): number => doneBy.findLast((point) => point.seconds <= seconds)?.chance ?? 0;
  const marked = pointed ?? backBy(forecast, 0.9);
  const shown = doneBy.filter(({ seconds }) => seconds > time.from && seconds <= time.to);

  return (
    <figure class="stack tight">
      <figcaption class="row apart">
        <h2>Chance of being done</h2>
        <span class="soft small">
          {percent(chanceBy(marked))} by {clock(marked)}
        </span>
      </figcaption>
      <Chart
        summary={`Half of days are done by ${clock(backBy(forecast, 0.5))}, and 9 in 10 by ${clock(backBy(forecast, 0.9))}.`}
        x={time}
        y={CHANCE_AXIS}
        height={120}
        onPoint={setPointed}
      >
        {({ x, y }) => {
          const steps = shown.map(({ seconds, chance }) => `H${x(seconds)}V${y(chance)}`).join("");
          const curve = `M${x(time.from)} ${y(chanceBy(time.from))}${steps}H${x(time.to)}`;
          return (
            <>
              <path class="wash" d={`${curve}V${y(0)}H${x(time.from)}Z`} />
              <path class="curve" d={curve} />
              <line class="guide" x1={x(marked)} x2={x(marked)} y1={y(0)} y2={y(chanceBy(marked))} />
              <circle class="mark" cx={x(marked)} cy={y(chanceBy(marked))} r={4} />
            </>
          );
        }}
      </Chart>
    </figure>
  );
}
