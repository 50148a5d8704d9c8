import { openingHoursSchema, WEEKDAYS, type OpeningHours } from "../../model/opening-hours.js";
import type { Cell } from "../formats/sheet.js";
import { BadCell, quoted } from "./bad-cell.js";
import { weekdayNamed } from "./calendar-words.js";
import { plain } from "./numbers.js";
import { folded, hasNoValue, jsonIn } from "./text.js";

export type Stretch = NonNullable<OpeningHours["mon"]>[number];

const CLOCK = String.raw`\d{1,2}(?:[:.h]\d\d(?::00)?|h)?(?: ?[ap]\.?m\.?)?(?: ?uhr)?`;
const TO = String.raw`(?: ?- ?| (?:to|bis|a|au|al|tot) )`;
const STRETCH = new RegExp(`^(${CLOCK})${TO}(${CLOCK})(?![\\d:])`);
const DAYS = new RegExp(`^([a-z]+)\\.?(?:${TO}([a-z]+)\\.?)?:?`);
const CLOSED = /^(off|closed|geschlossen|ferme|cerrado|chiuso|gesloten|fechado|zamkniete)\b/;
const ALWAYS = /^(24\/7|24 ?h(ours|rs)?|always|immer)(?![\d -]*\d)/;
const BETWEEN = /^(?:[ ,;/&|+]|(?:and|und|et|y|e|en|daily|taglich)\b)+/;
const WHOLE_DAY: Stretch = { from: "00:00", to: "24:00" };
const LONGEST = 2_000;

/**
 * A week, as OpenStreetMap and shop doors write it: "Mo-Fr 08:00-12:00, 13:00-17:00; Sa 9-12". Hours with no days are
 * for every day, and a later rule for a day replaces an earlier one.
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

export function stretchBetween(opens: Cell, closes: Cell): Stretch[] {
  const clock = (cell: Cell): string => plain(cell).replace(/^(\d+:\d\d):00$/, "$1");
  return dayIn(`${clock(opens)}-${clock(closes)}`);
}

function weekOf(text: string, cell: Cell): OpeningHours {
  if (text.length > LONGEST) throw notHours(cell);
  const week: OpeningHours = {};
  let days: number[] = [];
  let stretches: Stretch[] | undefined;
  let rest = text;
  const take = (pattern: RegExp): (string | undefined)[] | undefined => {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length ?? 0);
    return match ?? undefined;
  };
  for (take(BETWEEN); rest !== ""; take(BETWEEN)) {
    const stretch = take(STRETCH);
    const hours = stretch ? [stretchOf(stretch, cell)] : take(ALWAYS) ? [WHOLE_DAY] : take(CLOSED) && [];
    if (hours) {
      stretches = [...(stretches ?? []), ...hours];
      for (const day of days.length > 0 ? days : WEEKDAYS.keys()) week[WEEKDAYS[day]] = stretches;
    } else {
      days = [...(stretches ? [] : days), ...daysOf(take(DAYS), cell)];
      stretches = undefined;
    }
  }
  if (stretches === undefined) throw notHours(cell);
  return Object.fromEntries(Object.entries(week).filter(([, hours]) => hours.length > 0));
}

/** Counted from Monday as 0. "Sa-Mo" runs over the end of the week. */
function daysOf(match: (string | undefined)[] | undefined, cell: Cell): number[] {
  const [first, last] = [match?.[1], match?.[2] ?? match?.[1]].map((word) => weekdayNamed(word ?? ""));
  if (first === undefined || last === undefined) throw notHours(cell);
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, offset) => (first - 1 + offset) % 7);
}

function stretchOf([text = "", opens = "", closes = ""]: (string | undefined)[], cell: Cell): Stretch {
  const [from, to] = [opens, closes].map(clockOf);
  // "9-5" is hardly a night shift, and "1-5pm" hardly begins at one in the morning.
  const endIsOpen = to <= from && from < "13" && /^[1-9](?!\d)[^m]*$/.test(closes);
  const startIsOpen = from < "07" && !opens.includes("m") && closes.includes("p");
  if (endIsOpen || startIsOpen) {
    throw new BadCell(
      `${quoted(text)} in ${quoted(cell)} may be morning or afternoon: write it by the 24-hour clock, as 09:00-17:00`,
    );
  }
  return { from, to: to === "00:00" ? "24:00" : to };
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
