import { meanOf, type Outcomes } from "../model/outcomes.js";
import type { Instance } from "./instance.js";

/** What a timetable takes a visit to each place to be, on average. */
export interface Visits {
  /** How long it keeps the crew. */
  visitSeconds: Float64Array;
  /** What it takes off the cost of the day. */
  credit: Float64Array;
  /** The variance of `visitSeconds`. Left out, the timetable sees no risk of running out of time. */
  variance?: Float64Array;
  /** The share of its mean demand that it puts in the van. */
  loadShare: number;
  /** The share of a trip to the tip and back that an overflow costs. It is less than all where it spares a later one. */
  overflowShare: number;
}

/** Each site in a few numbers, all of them averages. */
export interface Appraisal extends Visits {
  /** How far it takes a crew toward the quota. */
  worth: Float64Array;
}

/** On a light day a van gets further, so a stop is listed if it fits with loads of this share. */
const LIGHT_DAY = 0.6;

/** Every site at its mean, with every job accepted. */
export function faceValue(instance: Instance): Appraisal {
  const { meanYield, stopSeconds, jobs, chanceAvailable, gain, freeSeconds } = instance;
  return {
    worth: meanYield,
    visitSeconds: stopSeconds.map((stop, site) => stop + chanceAvailable[site] * meanOf(jobs[site])),
    credit: gain.map((saved, site) => saved + chanceAvailable[site] * meanOf(jobs[site], freeSeconds[site])),
    variance: gain.map((_, site) => chanceAvailable[site] * varianceOf(jobs[site])),
    loadShare: 1,
    overflowShare: 0.7,
  };
}

/**
 * Visits whose jobs count on the clock, but not in the cost, since a goal prices them itself. By default they are those
 * of the quickest day: no job is done, and loads are light.
 */
export function jobsApart({ stopSeconds, gain }: Instance, visitSeconds = stopSeconds): Visits {
  const credit = stopSeconds.map((stop, site) => visitSeconds[site] - stop + gain[site]);
  return { visitSeconds, credit, loadShare: LIGHT_DAY, overflowShare: 0 };
}

export function varianceOf(outcomes: Outcomes): number {
  const mean = meanOf(outcomes);
  return outcomes.values.reduce((sum, value, index) => sum + outcomes.probabilities[index] * (value - mean) ** 2, 0);
}
