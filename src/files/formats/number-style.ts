import type { Cell } from "./sheet.js";

/** A workbook keeps dates and times as counts of days. Only the cell's format tells them from plain numbers. */
export type NumberStyle = "plain" | "date" | "time" | "percent";

const SECONDS_PER_DAY = 86_400;
/** 1970-01-01 as a spreadsheet's day number, and how many days later old Mac workbooks begin to count. */
const UNIX_EPOCH_DAY = 25_569;
const DAYS_TO_1904 = 1_462;

/** The ids without a code are the built-in formats of ECMA-376, part 1, 18.8.30. */
export function numberStyleOf(id: number, code: string | undefined): NumberStyle {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (code === undefined) {
    if (within(18, 21) || within(32, 33) || within(45, 47)) return "time";
    if (within(14, 22) || within(27, 36) || within(50, 58)) return "date";
    return within(9, 10) ? "percent" : "plain";
  }
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[dy]/i.test(letters)) return "date";
  if (/[hs]|\[m/i.test(letters)) return "time";
  if (/m/i.test(letters)) return "date";
  return letters.includes("%") ? "percent" : "plain";
}

/** Dates, times and percentages become the text that a CSV file would hold, so that one set of rules reads both. */
export function styledCell(value: number, style: NumberStyle, isFrom1904: boolean): Cell {
  if (style === "plain" || value < 0) return value;
  if (style === "percent") return `${+(value * 100).toPrecision(12)} %`;
  if (style === "date") return spreadsheetDate(value + (isFrom1904 ? DAYS_TO_1904 : 0)) ?? value;
  const seconds = Math.round(value * SECONDS_PER_DAY);
  const twoDigits = (part: number): string => String(Math.floor(part) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

/** A spreadsheet's day number as YYYY-MM-DD, with the time if it has one. */
export function spreadsheetDate(day: number): string | undefined {
  const date = new Date(Math.round((day - UNIX_EPOCH_DAY) * SECONDS_PER_DAY) * 1000);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace(/(T00:00:00)?\.000Z/, "");
}
