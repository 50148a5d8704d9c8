/** One direction of a chart: the values that it spans, where they are marked, and how a value is put in words. */
export interface Axis {
  from: number;
  to: number;
  ticks: number[];
  words: (value: number) => string;
}

/** The steps that a clock is read in, in minutes. */
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440];

/** From 0 to the first round number that holds `most`. */
export function amountAxis(most: number, words: Axis["words"], steps = 4): Axis {
  const rough = (most || 1) / steps;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  return steppedAxis(0, most || 1, step, words);
}

/** Spans at least `from` to `to` seconds, marked at round times. */
export function timeAxis(from: number, to: number, words: Axis["words"], steps = 4): Axis {
  const rough = (to - from) / 60 / steps;
  const minutes = CLOCK_STEPS.find((step) => step >= rough) ?? 1440 * Math.ceil(rough / 1440);
  return steppedAxis(from, to, 60 * minutes, words);
}

function steppedAxis(from: number, to: number, step: number, words: Axis["words"]): Axis {
  const first = Math.floor(from / step);
  const last = Math.max(first + 1, Math.ceil(to / step));
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
  return { from: first * step, to: last * step, ticks, words };
}
