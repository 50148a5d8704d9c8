import { meanOf } from "../model/outcomes.js";
import type { Instance } from "./instance.js";

/** What a timetable takes a visit to each site to be, on average. */
export interface Visits {
  /** How long it keeps the crew. */
  visitSeconds: Float64Array;
  /** What it takes off the cost of the day. */
  credit: Float64Array;
}

/** Each site in a few numbers, all of them averages. */
export interface Appraisal extends Visits {
  /** How far it takes a crew toward the quota. */
  worth: Float64Array;
}

/** Every site at its mean, with every job accepted. */
export function faceValue({ meanYield, stopSeconds, jobs, chanceAvailable }: Instance): Appraisal {
  const visitSeconds = stopSeconds.map((stop, site) => stop + chanceAvailable[site] * meanOf(jobs[site]));
  return { worth: meanYield, visitSeconds, credit: new Float64Array(visitSeconds.length) };
}

/** Visits whose jobs count on the clock, but not in the cost, since a goal prices them itself. Default: no jobs. */
export function jobsApart({ stopSeconds }: Instance, visitSeconds = stopSeconds): Visits {
  return { visitSeconds, credit: stopSeconds.map((stop, site) => visitSeconds[site] - stop) };
}
