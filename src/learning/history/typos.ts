import { sumOf } from "../statistics.js";
import type { Visit } from "./visits.js";

/** An extra zero makes a usual value ten times as large, which is about four times the site's next largest. */
const LEAP = 4;
/** A site's only find may be its one true prize. It is doubted only this far above what any other site has held. */
const LEAP_OF_AN_ONLY_FIND = 30;
/** With fewer other finds than this, a site's own range is not known, and the depot's stands in. */
const FINDS_FOR_A_RANGE = 3;
/** Leaps are how this depot is when this share of its finds are as far out. Typists are more careful than that. */
const SHARE_OF_TRUE_PRIZES = 0.005;
/** A leap that this share of the day's visits made too was a great day. */
const SHARE_OF_A_GREAT_DAY = 0.2;
/** However small the depot, it takes this many others to vouch for a leap. */
const WITNESSES = 2;
/** A site may be heaped up to this many times its capacity. */
export const OVERFULL = 1.5;

interface Leap {
  visit: Visit;
  /** Its value over the site's usual one. */
  height: number;
}

/**
 * Marks values that look typed with extra zeros. A typo stands alone: far above all else at its site, and with nothing
 * like it elsewhere in the depot. A prize that a site has held twice, or that other sites hold now and then, is believed.
 * So is a level that the site has room for, since nobody types what a sensor reads.
 */
export function withTyposMarked(history: Visit[][], capacities: (number | undefined)[]): Visit[][] {
  const finds = history.map(findsOf);
  const leaps = history.flatMap((visits, site) =>
    leapsAt(site, visits, finds).filter(({ visit }) => !isPossibleLevel(visit, capacities[site])),
  );
  if (leaps.length === 0) return history;
  const heights = Float64Array.from(finds.flatMap((values) => [...values].map((value) => value / usualOf(values))));
  heights.sort();
  const visitsOn = countByDay(history.flat());
  const leapsOn = countByDay(leaps.map(({ visit }) => visit));
  const enough = Math.max(WITNESSES, SHARE_OF_TRUE_PRIZES * sumOf(finds, (values) => values.length));
  const vouchedHeight = heights.at(-Math.ceil(enough) - 1) ?? 0;
  const isBelieved = ({ visit: { day }, height }: Leap): boolean =>
    height <= 2 * vouchedHeight ||
    (leapsOn.get(day) ?? 0) > Math.max(WITNESSES, SHARE_OF_A_GREAT_DAY * (visitsOn.get(day) ?? 0));
  const typos = new Set(leaps.filter((leap) => !isBelieved(leap)).map(({ visit }) => visit));
  return history.map((visits) => visits.map((visit) => (typos.has(visit) ? { ...visit, kind: "typo" } : visit)));
}

function isPossibleLevel({ reading, percent, value }: Visit, capacity = 0): boolean {
  return Boolean(reading || percent) && value <= OVERFULL * capacity;
}

/** The values above 0, rising. */
function findsOf(visits: Visit[]): Float64Array {
  const finds = new Float64Array(visits.length);
  let count = 0;
  for (const { value } of visits) if (value > 0) finds[count++] = value;
  return finds.subarray(0, count).sort();
}

/** The site's largest values, as long as each is a leap above the next. `finds` holds each site's, rising. */
function leapsAt(site: number, visits: Visit[], finds: Float64Array[]): Leap[] {
  const own = finds[site];
  const leaps: Leap[] = [];
  for (let rank = own.length - 1; rank >= 0; rank--) {
    const known = rank >= FINDS_FOR_A_RANGE;
    const next = known ? own[rank - 1] : Math.max(own[rank - 1] ?? 0, largestElsewhere(site, finds));
    const visit = visits.find(({ value }) => value === own[rank]);
    if (!visit || next === 0 || own[rank] < next * (rank === 0 ? LEAP_OF_AN_ONLY_FIND : LEAP)) break;
    leaps.push({ visit, height: own[rank] / (known ? usualOf(own) : next) });
  }
  return leaps;
}

function largestElsewhere(site: number, finds: Float64Array[]): number {
  return finds.reduce((most, values, other) => (other === site ? most : Math.max(most, values.at(-1) ?? 0)), 0);
}

function usualOf(rising: Float64Array): number {
  return rising[(rising.length - 1) >> 1];
}

function countByDay(visits: Visit[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { day } of visits) counts.set(day, (counts.get(day) ?? 0) + 1);
  return counts;
}
