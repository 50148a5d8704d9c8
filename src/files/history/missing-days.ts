import type { Interpretation } from "../interpretation.js";

/** Which sites have a row on which days, at one bit for each pair. */
export class Attendance {
  private readonly days = new Map<string, Uint8Array>();
  private readonly sites = new Set<number>();
  private pairs = 0;

  constructor(private readonly siteCount: number) {}

  /** Counts the site and the day as part of the file, with a value or without. */
  mention(site: number, date: string): Uint8Array {
    this.sites.add(site);
    let bits = this.days.get(date);
    if (bits === undefined) this.days.set(date, (bits = new Uint8Array(Math.ceil(this.siteCount / 8))));
    return bits;
  }

  mark(site: number, date: string): void {
    const bits = this.mention(site, date);
    if (!has(bits, site)) this.pairs++;
    bits[site >> 3] |= 1 << (site & 7);
  }

  get gapCount(): number {
    return this.days.size * this.sites.size - this.pairs;
  }

  /** For each day of the file, the file's sites that have no row on it. */
  *gaps(): Generator<{ date: string; sites: number[] }> {
    const all = [...this.sites];
    for (const [date, bits] of this.days) yield { date, sites: all.filter((site) => !has(bits, site)) };
  }

  /** A day on which no site has a row is a day on which nobody looked, and not one on which all were empty. */
  warnOfEmptyDays(interpretation: Interpretation): void {
    const dates = [...this.days.keys()].sort();
    const empty = (Date.parse(dates[dates.length - 1]) - Date.parse(dates[0])) / 86_400_000 + 1 - dates.length;
    if (empty > 0)
      interpretation.warn(`Days on which no site has a row, ${empty} in all, were left unknown and not set to zero.`);
  }
}

function has(bits: Uint8Array, site: number): boolean {
  return (bits[site >> 3] & (1 << (site & 7))) !== 0;
}
