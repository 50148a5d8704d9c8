import type { Measure } from "../../../model/observation.js";
import { amountAxis, timeAxis, type Axis } from "../../charts/axis.js";
import { amount, roughAmount } from "../../words/amounts.js";
import { duration } from "../../words/times.js";

/** How one measure is spoken of and charted. */
export interface MeasureWords {
  title: string;
  value: (value: number) => string;
  range: (low: number, high: number) => string;
  axisTo: (most: number) => Axis;
}

export function measureWords(measure: Measure, unit?: string): MeasureWords {
  if (measure === "serviceSeconds") {
    return {
      title: "How long its job takes",
      value: duration,
      range: (low, high) => `${duration(low)} to ${duration(high)}`,
      axisTo: (most) => timeAxis(0, most, duration, 3),
    };
  }
  return {
    title: "What it holds",
    value: (value) => roughAmount(value, unit),
    range: (low, high) => `${roughAmount(low)} to ${roughAmount(high, unit)}`,
    axisTo: (most) => amountAxis(most, amount),
  };
}
