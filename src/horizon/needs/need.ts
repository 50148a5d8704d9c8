/** The past, as the day of a site's previous visit. */
export const BEFORE = -1;

/**
 * What a site costs in the days ahead, by when it is visited. Days are indexes into the calendar's. A gap runs from one
 * visit, or from `BEFORE`, to the next, or to one past the last day.
 */
export interface Need {
  /** At the site, on each visit. */
  seconds: number;
  /** By `gapIndex`: overflow and lateness. For a gap that outlasts the days, also the visits that it leaves to do. */
  cost: Float64Array;
  /** By `gapIndex`: what the visit that ends the gap takes away. */
  load: Float64Array;
}

export interface OpenNeed extends Need {
  /** For each day, whether a crew can be there. */
  isOpen: boolean[];
}

export function gapIndex(days: number, from: number, to: number): number {
  return (from + 1) * (days + 1) + to;
}

export function gapTable(days: number, valueOf: (from: number, to: number) => number): Float64Array {
  const table = new Float64Array((days + 1) ** 2);
  for (let from = BEFORE; from < days; from++) {
    for (let to = from + 1; to <= days; to++) table[gapIndex(days, from, to)] = valueOf(from, to);
  }
  return table;
}
