import type { Visit } from "./visits.js";

/** A value to learn from. */
export interface Sample {
  day: number;
  value: number;
  atLeast: boolean;
  /** What is known to scale the value, whatever the site: how long it had to fill, and later the day's level. */
  exposure: number;
}

export function sampleOf(day: number, value: number, exposure = 1, atLeast = false): Sample {
  return { day, value, atLeast, exposure };
}

/** The visits that tell a value. One that found the site shut does not. */
export function samplesOf(visits: Visit[]): Sample[] {
  return visits
    .filter(({ kind }) => kind === "exact" || kind === "atLeast")
    .map(({ day, value, kind }) => sampleOf(day, value, 1, kind === "atLeast"));
}
