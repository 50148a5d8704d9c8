import type { Visit } from "./visits.js";

/** One site's samples by rising day, a column for each of their fields. */
export interface Series {
  days: Int32Array;
  values: Float64Array;
  /** What is known to scale each value, whatever the site's mean: how long it had to fill, the day's level, and so on. */
  exposures: Float64Array;
}

/** A series as it was observed. */
export interface CensoredSeries extends Series {
  /** The indexes of the values that are only lower bounds. */
  bounds: number[];
}

/** The visits that tell a value. One that found the site shut does not. */
export function seriesOf(visits: readonly Visit[]): CensoredSeries {
  const told = visits.filter(({ kind }) => kind === "exact" || kind === "atLeast");
  const series = { ...blankSeries(told.length), bounds: [] as number[] };
  told.forEach(({ day, value, kind }, index) => {
    series.days[index] = day;
    series.values[index] = value;
    if (kind === "atLeast") series.bounds.push(index);
  });
  return series;
}

export function blankSeries(length: number): Series {
  return {
    days: new Int32Array(length),
    values: new Float64Array(length),
    exposures: new Float64Array(length).fill(1),
  };
}

/** Multiplies each exposure by its factor. */
export function exposedTo({ days, values, exposures }: Series, factors: Float64Array): Series {
  const scaled = exposures.slice();
  for (let index = 0; index < scaled.length; index++) scaled[index] *= factors[index];
  return { days, values, exposures: scaled };
}

/** The index of the first sample after the site's first day: from there on, its own past could foretell each. */
export function firstTrialOf({ days }: Series): number {
  return days.lastIndexOf(days[0]) + 1;
}
