import { dayOf } from "../calendar.js";
import { deviance } from "../means/validation.js";
import { medianOf, ratioOf, sumOf } from "../statistics.js";
import { seriesOf, type CensoredSeries } from "./series.js";
import type { Visit } from "./visits.js";

/** Until some site has been emptied twice, a round is taken to be weekly. */
const ASSUMED_GAP_DAYS = 7;
/** When a site stops filling, in usual gaps. The longest comes first, and stands unless the history speaks against it. */
const GAPS_TO_FULL = [8, 5, 3, 2, 1.5, 1];
/** A rival must lower the loss by this many times one sample's: about the 5% level of a likelihood-ratio test. */
const EVIDENCE = 4;

/** How full a site is on the day to be planned. */
export interface Fill {
  /** 1 is a site that was emptied the usual number of days ago. */
  exposure: number;
  daysSinceEmptied?: number;
  /** Taken since then, by crews that left some behind. */
  taken: number;
}

/** All that was taken from a site between two emptyings, or since the last. */
interface Load extends Visit {
  gap?: number;
}

/** Reads a history in which demand grows with the days since the site was last emptied, until it is full. */
export function readFillUp(
  history: Visit[][],
  lastEmptied: (string | undefined)[],
  today: number,
): { history: CensoredSeries[]; fills: Fill[]; daysToFull: number } {
  const read = history.map(loadsOf);
  const usualGap = medianOf(read.flatMap(({ loads }) => loads.flatMap(({ gap }) => gap ?? []))) ?? ASSUMED_GAP_DAYS;
  const exposureAfter = (gap: number | undefined, daysToFull: number): number =>
    Math.min(gap ?? usualGap, daysToFull) / usualGap;
  const candidates = GAPS_TO_FULL.map((gaps) => gaps * usualGap);
  const timed = read.map(({ loads }) => loads.filter(({ kind }) => kind === "exact"));
  const losses = candidates.map((full) =>
    sumOf(timed, (loads) => lossAtOneRate(loads, ({ gap }) => exposureAfter(gap, full))),
  );
  const tolerated = Math.min(...losses) * (1 + EVIDENCE / (1 + sumOf(read, ({ loads }) => loads.length))) + 1e-9;
  const daysToFull = candidates[losses.findIndex((loss) => loss <= tolerated)];
  const fills = read.map(({ emptied = -Infinity, taken }, site): Fill => {
    const told = lastEmptied[site] === undefined ? -Infinity : dayOf(lastEmptied[site]);
    const gap = today - Math.max(emptied, told);
    if (gap === Infinity) return { exposure: 1, taken: 0 };
    return { exposure: exposureAfter(gap, daysToFull), daysSinceEmptied: gap, taken: told > emptied ? 0 : taken };
  });
  const series = read.map(({ loads }) => ({
    ...seriesOf(loads),
    exposures: Float64Array.from(loads, ({ gap }) => exposureAfter(gap, daysToFull)),
  }));
  return { history: series, fills, daysToFull };
}

function loadsOf(visits: Visit[]): { loads: Load[]; emptied?: number; taken: number } {
  const loads: Load[] = [];
  const open = visits.filter(({ kind }) => kind !== "unavailable");
  let emptied: number | undefined;
  let [taken, trusted, isEmpty] = [0, true, false];
  open.forEach(({ day, value, kind }, index) => {
    if (kind === "typo") trusted = false;
    else taken += value;
    isEmpty ||= kind !== "atLeast";
    const next = open.at(index + 1);
    if (next && (next.day === day || !isEmpty)) return;
    if (trusted)
      loads.push({
        day,
        value: taken,
        gap: emptied === undefined ? undefined : day - emptied,
        kind: isEmpty ? "exact" : "atLeast",
      });
    if (isEmpty) [emptied, taken, trusted, isEmpty] = [day, 0, true, false];
  });
  // Nobody knows how long the first load took to gather, so it is used only where there is no other.
  const timed = loads.filter(({ gap }) => gap !== undefined);
  return { loads: timed.length > 0 ? timed : loads, emptied, taken };
}

function lossAtOneRate(loads: Load[], exposureOf: (load: Load) => number): number {
  const rate = ratioOf(
    sumOf(loads, ({ value }) => value),
    sumOf(loads, exposureOf),
    0,
  );
  return sumOf(loads, (load) => deviance(load.value, rate * exposureOf(load)));
}
