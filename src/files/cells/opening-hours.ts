import { openingHoursSchema, WEEKDAYS, type OpeningHours } from "../../model/opening-hours.js";
import type { Cell } from "../formats/sheet.js";
import { BadCell, faultOf, quoted } from "./bad-cell.js";
import { weekdaysByLanguage } from "./calendar-words.js";
import { plain } from "./numbers.js";
import { folded, hasNoValue, jsonIn } from "./text.js";

export type Stretch = NonNullable<OpeningHours["mon"]>[number];

const CLOCK = String.raw`\d{1,2}(?:[:.h]\d\d(?::\d\d)?)?(?: ?h\b)?(?: ?[ap]\.?m\.?)?(?: ?(?:uhr|uur))?`;
const TO = String.raw`(?: ?- ?| (?:to|bis|a|au|al|tot) )`;
const STRETCH = new RegExp(`^(${CLOCK})${TO}(${CLOCK})(?![\\d:])`);
const DAYS = new RegExp(`^([a-z]+)\\.?(?:${TO}([a-z]+)\\.?)?:?`);
const CLOSED = /^(off|closed|geschlossen|ferme|cerrado|chiuso|gesloten|fechado|zamkniete)\b/;
const ALWAYS = /^(24\/7|24 ?h(ours|rs)?|always|immer)(?![\d -]*\d)/;
const BETWEEN = /^(?:[ ,;/&|+]|(?:and|und|et|y|e|en|daily|taglich|du|de|von|from|van)\b)+/;
/** Nothing in it speaks for the 24-hour clock: no zero before it, no seconds, no "h" or "Uhr". */
const BARE_HOUR = /^[1-9]([:.]\d\d)?$/;
const WHOLE_DAY: Stretch = { from: "00:00", to: "24:00" };
/** OpenStreetMap's rule for public holidays. No calendar of them is kept, so it can only be left out. */
const HOLIDAYS = /(?:^|;) ?ph [^;]*|, ?ph\b|\bph ?,/g;
const LONGEST = 2_000;

/** Days as written: one, or the first and last of a range. */
type DayRange = [first: string, last: string];

interface Rule {
  ranges: DayRange[];
  stretches: Stretch[];
  /** After a comma, a rule adds to the earlier ones. */
  adds: boolean;
}

/**
 * A week, as OpenStreetMap and shop doors write it: "Mo-Fr 08:00-12:00, 13:00-17:00; Sa 9-12". Hours with no days are
 * for every day. After a semicolon, a rule for a day replaces an earlier one.
 */
export function weekIn(cell: Cell): OpeningHours {
  const text = plain(cell);
  const result = openingHoursSchema.safeParse(text.startsWith("{") ? jsonIn(text) : weekOf(folded(text), cell));
  if (!result.success) throw notHours(cell);
  return result.data;
}

/** The hours of one day, from a column that is named after it. Empty: closed. */
export function dayIn(cell: Cell): Stretch[] {
  if (hasNoValue(cell)) return [];
  const week = weekIn(cell);
  if (new Set(WEEKDAYS.map((day) => JSON.stringify(week[day]))).size > 1) throw notHours(cell);
  return week.mon ?? [];
}

/** One time of day, or a word for closed. */
export function clockIn(cell: Cell): string {
  const text = folded(plain(cell));
  if (!new RegExp(`^${CLOCK}$`).test(text) && !CLOSED.test(text))
    throw new BadCell(`${quoted(cell)} is not a time of day`);
  return text;
}

/** The same hours on each of the days that a cell names, as "Martes" or "Mo-Fr". */
export function weekOnDays(days: Cell, stretches: Stretch[]): OpeningHours {
  if (faultOf(() => weekIn(`${days} 24/7`))) throw new BadCell(`${quoted(days)} is not a weekday`);
  const open = stretches.length > 0 ? Object.keys(weekIn(`${days} 24/7`)) : [];
  return Object.fromEntries(open.map((day) => [day, stretches]));
}

export function stretchBetween(opens: Cell, closes: Cell): Stretch[] {
  const [from, to] = [opens, closes].map(clockIn);
  return CLOSED.test(from) ? [] : dayIn(`${from}-${to}`);
}

function weekOf(text: string, cell: Cell): OpeningHours {
  const rules = text.length > LONGEST ? [] : rulesOf(text.replace(HOLIDAYS, ""), cell);
  // "Su off" alone does not say when the site is open.
  if (rules.every(({ ranges, stretches }) => ranges.length > 0 && stretches.length === 0)) throw notHours(cell);
  const week: OpeningHours = {};
  daysOf(rules, cell).forEach((days, index) => {
    const { stretches, adds } = rules[index];
    for (const day of new Set(days)) {
      const earlier = adds && stretches.length > 0 ? (week[WEEKDAYS[day]] ?? []) : [];
      week[WEEKDAYS[day]] = [...earlier, ...stretches];
    }
  });
  return Object.fromEntries(Object.entries(week).filter(([, hours]) => hours.length > 0));
}

function rulesOf(text: string, cell: Cell): Rule[] {
  const rules: Rule[] = [];
  let hasHours = false;
  let rest = text;
  const take = (pattern: RegExp): (string | undefined)[] | undefined => {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length ?? 0);
    return match ?? undefined;
  };
  for (let gap = take(BETWEEN); rest !== ""; gap = take(BETWEEN)) {
    const stretch = take(STRETCH);
    const before: Stretch | undefined = hasHours ? rules.at(-1)?.stretches.at(-1) : undefined;
    const hours: Stretch[] | undefined = stretch
      ? [stretchOf(stretch, before, cell)]
      : take(ALWAYS)
        ? [WHOLE_DAY]
        : take(CLOSED) && [];
    if (rules.length === 0 || (hasHours && !hours))
      rules.push({ ranges: [], stretches: [], adds: !!gap?.[0]?.includes(",") });
    const rule = rules[rules.length - 1];
    hasHours = hours !== undefined;
    if (hours) rule.stretches.push(...hours);
    else {
      const [, first, last = first] = take(DAYS) ?? [];
      if (first === undefined || last === undefined) throw notHours(cell);
      rule.ranges.push([first, last]);
    }
  }
  if (!hasHours) throw notHours(cell);
  return rules;
}

/**
 * Each rule's days, counted from Monday as 0, in a language that has all their names. "Di-Sa" is Tuesday to Saturday,
 * and not the French Sunday to Saturday: of two readings, the one in which fewer ranges cross into Monday is meant.
 */
function daysOf(rules: Rule[], cell: Cell): number[][] {
  const ranges = rules.flatMap((rule) => rule.ranges);
  const languages = weekdaysByLanguage().filter((names) => ranges.flat().every((word) => names.has(word)));
  if (languages.length === 0) throw notHours(cell);
  const readings = languages.map((names) => {
    const numbered = ([first, last]: DayRange): number[] => [names.get(first) ?? 0, names.get(last) ?? 0];
    const daysIn = ([first, last]: number[]): number[] =>
      Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, offset) => (first - 1 + offset) % 7);
    return {
      crossings: ranges.map(numbered).filter(([first, last]) => last < first).length,
      days: rules.map((rule) =>
        rule.ranges.length > 0 ? rule.ranges.map(numbered).flatMap(daysIn) : [...WEEKDAYS.keys()],
      ),
    };
  });
  const [best, ...others] = readings.sort((a, b) => a.crossings - b.crossings);
  if (others.some(({ crossings, days }) => crossings === best.crossings && days.join(";") !== best.days.join(";"))) {
    throw new BadCell(`${quoted(cell)} means different days in different languages: write the days' names in full`);
  }
  return best.days;
}

function stretchOf(
  [text = "", opens = "", closes = ""]: (string | undefined)[],
  before: Stretch | undefined,
  cell: Cell,
): Stretch {
  const [from, to] = [opens, closes].map(clockOf);
  // After "8-12", "1-5" can only be the afternoon.
  if (
    before &&
    before.from < before.to &&
    BARE_HOUR.test(opens) &&
    from < before.from &&
    afternoon(from) >= before.to
  ) {
    const end = to <= "12:00" && !/[am]/.test(closes) ? afternoon(to) : to;
    if (end > afternoon(from)) return { from: afternoon(from), to: end };
  }
  // "9-5" is hardly a night shift, and "1-5" or "1-5pm" hardly begins at one in the morning.
  const endIsOpen = to <= from && from < "13" && /^[1-9](?!\d)[^m]*$/.test(closes);
  const startIsOpen = closes.includes("p")
    ? from < "07" && !opens.includes("m")
    : from < "06" && to <= "12:00" && BARE_HOUR.test(opens) && !/m|^0\d/.test(closes);
  if (endIsOpen || startIsOpen) {
    throw new BadCell(
      `${quoted(text)} in ${quoted(cell)} may be morning or afternoon: write it by the 24-hour clock, as 09:00-17:00`,
    );
  }
  return { from, to: to === "00:00" ? "24:00" : to };
}

function afternoon(clock: string): string {
  return `${parseInt(clock) + 12}${clock.slice(2)}`;
}

function clockOf(text: string): string {
  const [hour, minute = "00"] = text.match(/\d+/g) ?? [];
  const half = /[ap](?=\.?m)/.exec(text)?.[0];
  const hours = half === undefined ? Number(hour) : (Number(hour) % 12) + (half === "p" ? 12 : 0);
  return `${String(hours).padStart(2, "0")}:${minute}`;
}

function notHours(cell: Cell): BadCell {
  return new BadCell(
    `${quoted(cell)} cannot be read as opening hours: write them like "Mo-Fr 08:00-17:00; Sa 09:00-12:00"`,
  );
}
