import { medianOf, sumOf } from "../statistics.js";
import type { DrivenLeg } from "./driven-legs.js";

/** Before any evidence, drives are believed to take what is stated give or take this share, and stops these seconds. */
const DOUBT = { slowness: 0.3, stopSeconds: 300 };
/** A leg that misses by more than this many of the usual misses held something else, such as a lunch. */
const LARGEST_MISS = 6;
/** Reports are sent a little early or late, so a miss of this share of a leg is always usual. */
const LEAST_USUAL_MISS = 0.05;
const ROUNDS = 4;

export interface WeightedLeg extends DrivenLeg {
  /** Its recency, over the square of its length: misses grow with a leg. */
  weight: number;
  /** Its hour's slowness over the usual. */
  ofHour: number;
}

/** A leg takes its stated drive × `slowness` × its hour's factor, and the stop. */
export interface Pace {
  slowness: number;
  stopSeconds: number;
  /** The variance of a miss at a weight of 1. */
  scatter: number;
  /** The standard errors. */
  error: { slowness: number; stopSeconds: number };
}

/** What a leg is measured against. The constant keeps the shortest from counting for all. */
export function lengthOf({ driveSeconds }: DrivenLeg): number {
  return driveSeconds + 300;
}

export function missOf(leg: WeightedLeg, { slowness, stopSeconds }: Pace): number {
  return leg.seconds - slowness * leg.ofHour * leg.driveSeconds - (leg.stopSeconds ?? stopSeconds);
}

/** Fits the pace, sets aside the legs that are far from it, and so again. */
export function robustPace(all: WeightedLeg[], statedStopSeconds: number): { pace: Pace; legs: WeightedLeg[] } {
  let legs = all;
  let pace = fitPace(legs, statedStopSeconds, 0);
  for (let round = 0; round < ROUNDS; round++) {
    const misses = all.map((leg) => missOf(leg, pace) / lengthOf(leg));
    const middle = medianOf(misses) ?? 0;
    const usual = Math.max(LEAST_USUAL_MISS, medianOf(misses.map((miss) => Math.abs(miss - middle))) ?? 0);
    legs = all.filter((_, index) => Math.abs(misses[index] - middle) <= LARGEST_MISS * usual);
    pace = fitPace(legs, statedStopSeconds, pace.scatter);
  }
  return { pace, legs };
}

/** Weighted least squares, drawn to what is stated. Short legs against long ones tell the stop from the drive. */
function fitPace(legs: WeightedLeg[], statedStopSeconds: number, scatter: number): Pace {
  const [pull, pullOfStop] = [DOUBT.slowness, DOUBT.stopSeconds].map((doubt) => (scatter + 1e-6) / doubt ** 2);
  const total = (term: (drive: number, stops: number, seconds: number) => number): number =>
    sumOf(legs, ({ weight, driveSeconds, ofHour, seconds, stopSeconds: own }) => {
      return weight * term(driveSeconds * ofHour, own === undefined ? 1 : 0, seconds - (own ?? 0));
    });
  const dd = total((drive) => drive * drive) + pull;
  const ds = total((drive, stops) => drive * stops);
  const ss = total((_, stops) => stops) + pullOfStop;
  const dt = total((drive, _, seconds) => drive * seconds) + pull;
  const st = total((_, stops, seconds) => stops * seconds) + pullOfStop * statedStopSeconds;
  const determinant = dd * ss - ds * ds;
  const stopSeconds = Math.max(0, (dd * st - ds * dt) / determinant);
  const fitted = {
    slowness: (dt - ds * stopSeconds) / dd,
    stopSeconds,
    scatter,
    error: { slowness: Math.sqrt((scatter * ss) / determinant), stopSeconds: Math.sqrt((scatter * dd) / determinant) },
  };
  return { ...fitted, scatter: sumOf(legs, (leg) => leg.weight * missOf(leg, fitted) ** 2) / legs.length };
}
