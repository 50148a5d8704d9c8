import type { Measure } from "../../../model/observation.js";
import { amountAxis, timeAxis, type Axis } from "../../charts/axis.js";
import { amount, roughAmount } from "../../words/amounts.js";
import { duration } from "../../words/times.js";

/** How one measure is spoken of and charted. */
export interface MeasureWords {
  title: string;
  value: (value: number) => string;
  /** For what was measured: with all of its digits. */
  exact: (value: number) => string;
  range: (low: number, high: number) => string;
  axisTo: (most: number) => Axis;
}

export function measureWords(measure: Measure, unit?: string): MeasureWords {
  if (measure === "serviceSeconds") {
    return {
      title: "How long its job takes",
      value: duration,
      exact: exactDuration,
      range: (low, high) => `${duration(low)} to ${duration(high)}`,
      axisTo: (most) => timeAxis(0, most, duration, 3),
    };
  }
  return {
    title: "What it holds",
    value: (value) => roughAmount(value, unit),
    exact: (value) => amount(value, unit),
    range: (low, high) => `${roughAmount(low)} to ${roughAmount(high, unit)}`,
    axisTo: (most) => amountAxis(most, amount),
  };
}

/** "1 h 5 min", "12 min 30 s". */
function exactDuration(seconds: number): string {
  const rest = seconds % 60;
  return [(seconds >= 60 || rest === 0) && duration(seconds - rest), rest > 0 && amount(rest, "s")]
    .filter(Boolean)
    .join(" ");
}
