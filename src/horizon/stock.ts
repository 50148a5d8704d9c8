import { dayOf } from "../learning/calendar.js";
import { fillingDays } from "../learning/fill/filling-days.js";
import type { Fill } from "../learning/learned.js";

/** A site that is this likely to be full "may overflow". */
const CHANCE_WORTH_A_WORD = 0.25;
/** Similar sites tell a rate as well as this many days of a site's own. */
const DAYS_BORROWED = 7;

/** What gathers at a site that fills, from one known level on. */
export class Stock {
  constructor(
    private readonly fill: Fill,
    private readonly weekend = 1,
    private readonly since = dayOf(fill.levelDate),
    private readonly level = fill.level,
  ) {}

  emptiedOn(day: number): Stock {
    return new Stock(this.fill, this.weekend, day, 0);
  }

  /** The mean and the standard deviation of what has come by the morning of `day`, whether or not it fitted. */
  cameBy(day: number): { mean: number; deviation: number } {
    const { perDay, variancePerDay, daysSeen } = this.fill;
    const days = Math.max(0, fillingDays(this.since, day, this.weekend));
    // Days are independent, but an error in the rate is the same on all of them.
    const variance = variancePerDay * days * (1 + days / (daysSeen + DAYS_BORROWED));
    return { mean: perDay * days, deviation: Math.sqrt(variance) };
  }

  /** What it holds on the morning of `day`, what did not fit, and the chance that some did not. */
  on(day: number): { held: number; lost: number; chanceFull: number } {
    const { mean, deviation } = this.cameBy(day);
    const room = Math.max(0, (this.fill.capacity ?? Infinity) - this.level);
    if (room === Infinity || room === 0 || mean === 0 || deviation === 0) {
      return { held: this.level + Math.min(mean, room), lost: Math.max(0, mean - room), chanceFull: +(mean >= room) };
    }
    // What has come is taken to be log-normal, whose excess over a bound has a closed form.
    const sigma = Math.sqrt(Math.log1p((deviation / mean) ** 2));
    const above = Math.log(mean / room) / sigma + sigma / 2;
    const chanceFull = normalBelow(above - sigma);
    const lost = Math.max(0, mean * normalBelow(above) - room * chanceFull);
    return { held: this.level + mean - lost, lost, chanceFull };
  }

  /** The first day up to `last` by which it may overflow. */
  mayOverflowBy(first: number, last: number): number | undefined {
    for (let day = first; day <= last; day++) if (this.on(day).chanceFull >= CHANCE_WORTH_A_WORD) return day;
    return undefined;
  }
}

/** The standard normal distribution function, to within 0.0002 (Page's approximation). */
function normalBelow(z: number): number {
  return 1 / (1 + Math.exp(-1.5976 * z * (1 + 0.04417 * z * z)));
}
