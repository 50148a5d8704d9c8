import { CsvError, parse } from "csv-parse/sync";
import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS, megabytes } from "../limits.js";
import type { Row, Sheet } from "./sheet.js";
import type { Text } from "./text.js";

const SEPARATORS = { tab: "\t", semicolon: ";", pipe: "|", comma: "," } as const;
type SeparatorName = keyof typeof SEPARATORS;

/** CSV and its kin. `start` is the top of the text, from which the separator is told. */
export function delimitedSheet(text: Text, start: string, interpretation: Interpretation): Sheet {
  const name = interpretation.options.separator ?? separatorOf(start);
  interpretation.reading.choices.separator = name;
  return { batches: () => batchesOf(text, SEPARATORS[name], interpretation) };
}

/**
 * The separator that splits the most lines into as many cells as a line of words, the header, has. Decimal commas and
 * "lat, lon" columns split every row of data evenly too, but not the header.
 */
function separatorOf(start: string): SeparatorName {
  const names = Object.keys(SEPARATORS) as SeparatorName[];
  const declared = /^"?sep=(.)/i.exec(start)?.[1];
  const lines = start.replace(/"[^"]*"/g, "q").split("\n", 200);
  const scores = names.map((name) => {
    if (SEPARATORS[name] === declared) return Infinity;
    const widths = lines.map((line) => line.split(SEPARATORS[name]).length);
    const headerAt = (width: number): number =>
      lines.findIndex((line, at) => widths[at] === width && /\p{L}/u.test(line));
    const score = (width: number): number =>
      headerAt(width) < 0 ? 0 : widths.slice(headerAt(width)).filter((other) => other === width).length;
    return Math.max(0, ...[...new Set(widths)].filter((width) => width > 1).map(score));
  });
  const best = Math.max(...scores);
  return best === 0 ? "comma" : names[scores.indexOf(best)];
}

/** Parses as many whole lines as have come. A cut inside a quoted cell shows as an open quote, and waits for more. */
async function* batchesOf(text: Text, separator: string, interpretation: Interpretation): AsyncGenerator<Row[]> {
  let pending = "";
  let count = 0;
  const numbered = (records: string[][]): Row[] =>
    records.map((cells) => {
      count++;
      if (cells.some((cell) => hasSwallowedRows(cell, separator))) throw openQuote(count);
      return { number: count, cells };
    });
  const openQuote = (row: number): Error =>
    interpretation.refusal({ row, message: 'a quote (") is opened and never closed: close it, or remove it' });

  for await (const piece of text()) {
    pending += piece;
    const end = pending.lastIndexOf("\n") + 1;
    const { records, isWhole } = recordsOf(pending.slice(0, end), separator);
    if (isWhole) {
      pending = pending.slice(end);
      yield numbered(records);
    }
    if (pending.length > FILE_LIMITS.rowCharacters) {
      if (!isWhole) throw openQuote(count + records.length + 1);
      const message = `is longer than ${megabytes(FILE_LIMITS.rowCharacters)}, which is the limit for a row`;
      throw interpretation.refusal({ row: count + 1, message });
    }
  }
  const { records, isWhole } = recordsOf(pending, separator);
  if (!isWhole) throw openQuote(count + records.length + 1);
  yield numbered(records);
}

function recordsOf(lines: string, delimiter: string): { records: string[][]; isWhole: boolean } {
  // Most files hold no quote at all, and splitting them is several times as fast as parsing.
  if (!lines.includes('"')) {
    const whole = lines.split("\n");
    if (whole.at(-1) === "") whole.pop();
    return { records: whole.map((line) => line.split(delimiter)), isWhole: true };
  }
  const records: string[][] = [];
  const options = { delimiter, record_delimiter: "\n", relax_quotes: true, relax_column_count: true, ltrim: true };
  try {
    parse(lines, { ...options, on_record: (record: string[]) => void records.push(record.map(unwrapped)) });
    return { records, isWhole: true };
  } catch (error) {
    if (error instanceof CsvError && error.code === "CSV_QUOTE_NOT_CLOSED") return { records, isWhole: false };
    throw error;
  }
}

/** Exports write ="007" to keep Excel from dropping the zeros. The parser leaves the quotes where padding follows them. */
function unwrapped(cell: string): string {
  return /^(?:="([^"]*)"|"([^"]*)" +)$/.exec(cell)?.slice(1).join("") ?? cell;
}

/** A stray quote runs on to the next one, rows later. The lenient parser then leaves it at the start of the cell. */
function hasSwallowedRows(cell: string, separator: string): boolean {
  return cell.startsWith('"') && cell.includes("\n") && cell.includes(separator);
}
