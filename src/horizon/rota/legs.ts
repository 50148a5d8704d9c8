import { crewsOf, startOf } from "../../model/crews.js";
import { legSecondsAmong, type LegSeconds } from "../../model/leg-seconds.js";
import type { Problem } from "../../model/problem.js";
import type { Site } from "../../model/site.js";

/** Rows of legs are kept while they hold no more than this many: 40 MB. */
const LEGS_KEPT = 10_000_000;
const NEAREST = 24;
/** Stands for a leg that cannot be driven, and keeps sums finite. */
const NO_ROAD_SECONDS = 86_400;

/** Driving times among sites and their base, taken to be the same both ways. */
export class Legs {
  /** Where the first crew starts. It comes after the sites. */
  readonly base: number;
  private readonly seconds: LegSeconds;
  private readonly rows: (Float32Array | undefined)[] = [];
  private readonly neighbours: (number[] | undefined)[] = [];

  constructor(problem: Problem, sites: Site[]) {
    this.base = sites.length;
    const legSeconds = legSecondsAmong(problem, [...sites, startOf(problem, crewsOf(problem)[0])]);
    this.seconds =
      problem.travel.kind === "matrix"
        ? (one, other) => {
            const [there, back] = [legSeconds(one, other), legSeconds(other, one)];
            return there + back < Infinity ? (there + back) / 2 : Math.min(there, back, NO_ROAD_SECONDS);
          }
        : legSeconds;
  }

  between(one: number, other: number): number {
    return this.rows[one]?.[other] ?? Math.fround(this.seconds(one, other));
  }

  from(site: number): Float32Array {
    const kept = this.rows[site];
    if (kept) return kept;
    const row = new Float32Array(this.base + 1);
    for (let other = 0; other < row.length; other++) row[other] = this.seconds(site, other);
    if ((site + 1) * row.length <= LEGS_KEPT) this.rows[site] = row;
    return row;
  }

  /** Other sites, the nearest first. */
  nearest(site: number): number[] {
    return (this.neighbours[site] ??= nearestIn(this.from(site).subarray(0, this.base), site));
  }
}

function nearestIn(row: Float32Array, own: number): number[] {
  const best: number[] = [];
  for (let other = 0; other < row.length; other++) {
    if (other === own || (best.length === NEAREST && row[other] >= row[best[NEAREST - 1]])) continue;
    let rank = Math.min(best.length, NEAREST - 1);
    for (; rank > 0 && row[other] < row[best[rank - 1]]; rank--) best[rank] = best[rank - 1];
    best[rank] = other;
  }
  return best;
}
