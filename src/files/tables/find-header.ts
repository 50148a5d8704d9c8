import { unitNamedBy } from "../cells/durations.js";
import { folded, isBlank, textIn } from "../cells/text.js";
import type { Row, Sheet } from "../formats/sheet.js";
import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS } from "../limits.js";
import { matchColumns, type Matches, type Names } from "./columns.js";
import { rememberedColumns, type ColumnChoices, type NamedColumns } from "./remembered-columns.js";
import type { Header } from "./table.js";

/** The kind of table that is looked for. */
export interface TableKind {
  names: Names;
  /** Whether a row with these names and matches is header enough for the table to be read. */
  isComplete(matches: Matches, names: string[]): boolean;
}

/** How many rows of titles and notes may stand above the header. */
const ROWS_SEARCHED = 50;
/** How many rows are looked at to tell what a column holds. */
const ROWS_SAMPLED = 200;
const UNIT = /^([([].*[)\]]|°|deg|degrees?|grad|kg|g|t|lbs?|l|m|km|%|-|units?|text|[dmyhs]{1,4}([-/.:][dmyhs]{2,4})+)$/;

interface Search {
  kind: TableKind;
  remembered: readonly ColumnChoices[];
  interpretation: Interpretation;
}

/** The row, on whichever sheet, that names the columns of such a table. */
export async function findHeader(sheets: Sheet[], search: Search): Promise<Candidate> {
  const { interpretation } = search;
  const found: Candidate[] = [];
  for (const sheet of sheets) found.push(...(await candidatesIn(sheet, search)).sort(byMerit).slice(0, 1));
  const complete = found.filter(({ isComplete }) => isComplete);
  if (complete.length > 1) {
    const fix = interpretation.words.ask("sheet", ...complete.slice(0, 12).map(({ sheet }) => sheet.name ?? ""));
    throw interpretation.question("sheet", `more than one sheet holds such a table: ${fix}`);
  }
  const best = found.sort(byMerit).at(0);
  if (best === undefined) throw interpretation.refusal("the file holds no rows");
  return best;
}

type Candidate = Header & { isComplete: boolean; named: NamedColumns };

/** The first row that will do as a header. If none will, the one that comes nearest, for the message to name. */
function byMerit(a: Candidate, b: Candidate): number {
  const width = ({ names }: Candidate): number => Math.min(2, names.filter(Boolean).length);
  return +b.isComplete - +a.isComplete || width(b) - width(a) || b.matches.size - a.matches.size;
}

async function candidatesIn(sheet: Sheet, { kind, remembered, interpretation }: Search): Promise<Candidate[]> {
  const top: Row[] = [];
  for await (const batch of sheet.batches()) {
    top.push(...batch.filter(({ cells }) => !cells.every(isBlank)).slice(0, ROWS_SAMPLED - top.length));
    if (top.length >= ROWS_SAMPLED) break;
  }
  const candidates: Candidate[] = [];
  for (const [index, row] of top.slice(0, ROWS_SEARCHED).entries()) {
    if (row.cells.length > FILE_LIMITS.columns) {
      throw interpretation.refusal({
        row: row.number,
        message: `has more than ${FILE_LIMITS.columns} columns, which is the limit`,
      });
    }
    const names = row.cells.slice(0, row.cells.findLastIndex((cell) => !isBlank(cell)) + 1).map(textIn);
    const stated = withUnits(names, row, top.at(index + 1));
    const named = { ...rememberedColumns(stated.names, kind.names, remembered), ...interpretation.options.columns };
    const matches = matchColumns(names, kind.names, withoutUnits(named, names, stated.names));
    const isComplete = kind.isComplete(matches, names);
    const sample = top.filter(({ number }) => number > stated.lastRow);
    const { lastRow } = stated;
    candidates.push({
      sheet,
      row,
      matches,
      isComplete,
      named,
      sample,
      lastRow,
      names: widened(stated.names, row, sample, interpretation),
    });
    // The keys of JSON are its header, whatever they are.
    if (isComplete || row.number === 0) break;
  }
  return candidates;
}

function withUnits(names: string[], row: Row, next: Row | undefined): Pick<Header, "names" | "lastRow"> {
  const units = next?.cells.map((cell, column) => (next.merged?.includes(column) ? "" : textIn(cell))) ?? [];
  const isUnit = (text: string): boolean =>
    text === "" || UNIT.test(folded(text)) || unitNamedBy(folded(text)) !== undefined;
  if (next === undefined || row.number === 0 || !units.every(isUnit)) return { names, lastRow: row.number };
  const stated = names.map((name, at) => (units[at] && name ? `${name} (${units[at].replace(/[()[\]]/g, "")})` : name));
  return { names: stated, lastRow: next.number };
}

/** The user is shown the names with their units, and may choose a column by either. */
function withoutUnits(named: NamedColumns, names: string[], stated: string[]): NamedColumns {
  const bare = (name: string): string =>
    names.includes(name) || !stated.includes(name) ? name : String(stated.indexOf(name) + 1);
  return Object.fromEntries(Object.entries(named).map(([field, name]) => [field, bare(name)]));
}

/** A column past the last name is one too, if it holds anything. In a text file, the header must leave room for it. */
function widened(names: string[], row: Row, sample: Row[], { reading }: Interpretation): string[] {
  const filled = Math.max(0, ...sample.map(({ cells }) => cells.findLastIndex((cell) => !isBlank(cell)) + 1));
  const width = Math.min(filled, reading.format === "csv" ? row.cells.length : FILE_LIMITS.columns);
  return Array.from({ length: Math.max(width, names.length) }, (_, at) => names[at] ?? "");
}
