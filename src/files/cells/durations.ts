import { PROBLEM_LIMITS } from "../../model/limits.js";
import type { Cell } from "../formats/sheet.js";
import type { Interpretation } from "../interpretation.js";
import { BadCell, quoted } from "./bad-cell.js";
import { plain, type NumberReader } from "./numbers.js";
import { folded, wordsIn } from "./text.js";

type Unit = "seconds" | "minutes" | "hours";

const SECONDS_IN: Record<Unit, number> = { seconds: 1, minutes: 60, hours: 3600 };
const UNIT_WORDS: [Unit, RegExp][] = [
  ["seconds", /^(s|se[ck]s?|seconds?|secondes?|secondi|sekund(en|er|y)?|segundos?|seconden)$/],
  ["minutes", /^(m|mn|mins?|minut(es?|en|os?|i|y|t?er)?)$/],
  ["hours", /^(h|hrs?|hours?|std|stunden?|heures?|horas?|ore|uur|uren|godz(iny)?|timmar|timer)$/],
];
const CLOCK = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?(h|hrs?|std|min))?$/;
const SPELLED = /^(?:pt)?(?:\d[\d.,]* ?[a-z]+\.?,? ?)+$/;

/** Reads the durations of one column as seconds. A unit in the cell wins over the header's, and that over the option. */
export function durationReader(
  header: string,
  numbers: NumberReader,
  interpretation: Interpretation,
): (cell: Cell) => number {
  const isMinutesAndSeconds = /(?<!h:)\bmm?:ss/i.test(header);
  let unit: Unit | undefined;
  const secondsIn = (cell: Cell): number => {
    const text = typeof cell === "number" ? "" : folded(plain(cell)).replace(/^(\d+) ?h ?(\d\d)$/, "$1:$2");
    const clock = CLOCK.exec(text);
    if (clock) return clockSeconds(clock, isMinutesAndSeconds, interpretation);
    if (SPELLED.test(text)) return spelledSeconds(text, numbers);
    const amount = numbers.amountIn(cell);
    return amount * SECONDS_IN[(unit ??= unitOfColumn(header, interpretation))];
  };
  return (cell) => {
    // Rounded to a microsecond, so that 4.1 minutes are 246 seconds and not 245.99999999999997.
    const seconds = Math.round(secondsIn(cell) * 1e6) / 1e6;
    if (seconds > PROBLEM_LIMITS.seconds) throw new BadCell(`${quoted(cell)} is too long a time`);
    return seconds;
  };
}

export function unitNamedBy(word: string): Unit | undefined {
  return UNIT_WORDS.find(([, pattern]) => pattern.test(word))?.[0];
}

function clockSeconds(clock: RegExpExecArray, isMinutesAndSeconds: boolean, interpretation: Interpretation): number {
  const [text, first, second, third, unit] = clock as (string | undefined)[] as [
    string,
    string,
    string,
    string?,
    string?,
  ];
  if (third !== undefined) return +first * 3600 + +second * 60 + +third.replace(",", ".");
  if (isMinutesAndSeconds || unit === "min") return +first * 60 + +second;
  const fix = 'If they are minutes and seconds, put "(mm:ss)" after the column\'s name.';
  interpretation.warn(`Times such as ${text} were read as hours and minutes. ${fix}`, "h:mm");
  return +first * 3600 + +second * 60;
}

/** "1 h 30 min", "90s", or ISO 8601's "PT1H30M". */
function spelledSeconds(text: string, numbers: NumberReader): number {
  let seconds = 0;
  for (const [, digits, word] of text.matchAll(/(\d[\d.,]*) ?([a-z]+)/g)) {
    const unit = unitNamedBy(word);
    if (unit === undefined) throw new BadCell(`${quoted(text)} is not a length of time`);
    seconds += numbers.amountIn(digits) * SECONDS_IN[unit];
  }
  return seconds;
}

/** The unit in a column's name, as in "Dauer (Min.)" or "stopSeconds". */
export function unitStatedBy(header: string): Unit | undefined {
  // "min" that opens a name, as in "min duration", is the least.
  return wordsIn(header)
    .map((word, at) => (at === 0 && word === "min" ? undefined : unitNamedBy(word)))
    .findLast(Boolean);
}

function unitOfColumn(header: string, interpretation: Interpretation): Unit {
  const stated = unitStatedBy(header);
  const given = interpretation.options.unit;
  const fix = interpretation.words.ask("unit", "seconds", "minutes", "hours");
  if (stated !== undefined) {
    if (given !== undefined && given !== stated)
      interpretation.warn(`Column "${header}" was read in ${stated}, as its name says.`);
    return stated;
  }
  if (given === undefined) {
    if (folded(header) !== "value")
      throw interpretation.question("unit", `the times${header && ` in column "${header}"`} have no unit: ${fix}`);
    interpretation.warn(`Column "${header}" was read in seconds. To state its unit, ${fix}.`);
  }
  return (interpretation.reading.choices.unit = given ?? "seconds");
}
