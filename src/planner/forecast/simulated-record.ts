import type { Forecast } from "../../model/plan.js";
import type { CrewState } from "../../rules/crew-state.js";
import { daySecondsOf, endOfDay } from "./simulated-play.js";

/** The chances at which `doneBy` is given. */
const DONE_BY_CHANCES = [...Array.from({ length: 19 }, (_, index) => (index + 1) / 20), 0.99, 1];

/** How each simulated day ended, for one crew or for all. */
export class DayRecord {
  /** Summed over the crews. */
  readonly seconds: Float64Array;
  /** When the last crew was back. */
  readonly endSeconds: Float64Array;
  readonly shortfall: Float64Array;

  constructor(days: number) {
    this.seconds = new Float64Array(days);
    this.endSeconds = new Float64Array(days);
    this.shortfall = new Float64Array(days);
  }

  addCrew(day: number, crew: CrewState): void {
    const seconds = daySecondsOf(crew);
    this.seconds[day] += seconds;
    if (seconds > 0) this.endSeconds[day] = Math.max(this.endSeconds[day], endOfDay(crew));
  }

  forecast(): Forecast {
    const sorted = this.seconds.toSorted();
    const ends = this.endSeconds.toSorted();
    const times = new Set(DONE_BY_CHANCES.map((chance) => percentileOf(ends, chance)));
    return {
      expectedSeconds: averageOf(this.seconds),
      p50Seconds: percentileOf(sorted, 0.5),
      p90Seconds: percentileOf(sorted, 0.9),
      chanceOfQuota: averageOf(this.shortfall.map((shortfall) => +(shortfall === 0))),
      expectedShortfall: averageOf(this.shortfall),
      doneBy: [...times].map((seconds) => ({
        seconds,
        chance: (ends.findLastIndex((end) => end <= seconds) + 1) / ends.length,
      })),
      method: "simulated",
    };
  }
}

/** Summed as differences from the first, so that the average of equal values is exactly that value. */
export function averageOf(values: Float64Array): number {
  return values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
}

/** The least of the sorted values that the given share of them does not exceed. */
export function percentileOf(sorted: Float64Array, share: number): number {
  return sorted[Math.max(0, Math.ceil(share * sorted.length - 1e-9) - 1)];
}
