import { spreadsheetDate } from "../formats/number-style.js";
import { isWeekday, monthNamed } from "./calendar-words.js";
import type { Meanings } from "./convention.js";
import { folded } from "./text.js";

export type DateOrder = "dmy" | "mdy" | "ymd";

const ORDERS: DateOrder[] = ["dmy", "mdy", "ymd"];
/** A year outside these is a slip of the finger. */
const YEARS = { first: 1970, last: 2099 };
const THREE_NUMBERS = /^(\d{1,4}) ?([-/. ]) ?(\d{1,2}) ?\2 ?(\d{1,4})\.?$/;
const FILLERS = new Set(["st", "nd", "rd", "th", "er", "o", "de", "del", "of", "den", "r"]);

/** The day, as YYYY-MM-DD, that the text means under each order. Empty: it is no date. */
export function daysMeantBy(text: string, given?: DateOrder): Meanings<DateOrder, string> {
  const spelled = folded(text)
    .replace(/[年月]/g, "-")
    .replace("日", "")
    // R puts an X before a column's name that begins with a digit.
    .replace(/^x(?=\d{4}\.)/, "");
  const numeric = THREE_NUMBERS.exec(
    spelled.replace(/^([a-z]+)\.?,? /, (all, word: string) => (isWeekday(word) ? "" : all)),
  );
  if (!numeric) return underEveryOrder(dayOfDigits(spelled) ?? dayOfWords(spelled));
  const [, first, separator, second, third] = numeric;
  if (first.length === 4) return underEveryOrder(dayOf(first, second, third));
  // A two-digit year comes last, except after the model of ISO 8601, with hyphens.
  const mayBeYearFirst = third.length <= 2 && (separator === "-" || given === "ymd");
  const days = [
    dayOf(third, second, first),
    dayOf(third, first, second),
    mayBeYearFirst && dayOf(first, second, third),
  ];
  return new Map(ORDERS.flatMap((order, index) => (days[index] ? [[order, days[index]]] : [])));
}

function underEveryOrder(day: string | undefined): Meanings<DateOrder, string> {
  return new Map(day === undefined ? [] : ORDERS.map((order) => [order, day]));
}

/** 20240301, or a spreadsheet's day number such as 45352. */
function dayOfDigits(text: string): string | undefined {
  if (/^\d{8}$/.test(text)) return dayOf(text.slice(0, 4), text.slice(4, 6), text.slice(6));
  if (!/^[345]\d{4}(\.\d+)?$/.test(text)) return undefined;
  return spreadsheetDate(Math.floor(+text));
}

/** "1 March 2024", "Mar 1st, 2024", "vendredi 1er mars 2024", "01-Mar-24", "2024-Mar-01". */
function dayOfWords(text: string): string | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length !== 2) return undefined;
  const words = (text.replace("-feira", "").match(/[a-z]+/g) ?? []).filter((word) => !FILLERS.has(word));
  const fits = words.length === 1 || (words.length === 2 && isWeekday(words[0]));
  const month = fits ? monthNamed(words[words.length - 1]) : undefined;
  if (month === undefined) return undefined;
  const [day, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
  return dayOf(year, String(month), day);
}

function dayOf(year: string, month: string, day: string): string | undefined {
  const fullYear = year.length === 2 ? +year + (+year < 70 ? 2000 : 1900) : +year;
  if (fullYear < YEARS.first || fullYear > YEARS.last || day.length > 2) return undefined;
  const date = new Date(Date.UTC(fullYear, +month - 1, +day));
  return date.getUTCMonth() === +month - 1 && date.getUTCDate() === +day ? date.toISOString().slice(0, 10) : undefined;
}
