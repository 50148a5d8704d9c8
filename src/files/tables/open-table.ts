import { parse } from "../../model/parse.js";
import { quoted } from "../cells/bad-cell.js";
import { unitNamedBy } from "../cells/durations.js";
import { folded, isBlank, textIn } from "../cells/text.js";
import type { FileSource } from "../formats/content.js";
import { openFile } from "../formats/open-file.js";
import type { Row, Sheet } from "../formats/sheet.js";
import { Interpretation } from "../interpretation.js";
import { FILE_LIMITS } from "../limits.js";
import { fileOptionsSchema, type Field, type FileOptions, type OptionStyle } from "../options.js";
import { matchColumns, type Matches, type Names } from "./columns.js";
import { Table, type Header } from "./table.js";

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

/** Finds the table in a file, and keeps the file open while `use` reads it. */
export async function withTable<Result>(
  source: FileSource,
  { kind, options, style }: { kind: TableKind; options: FileOptions; style: OptionStyle },
  use: (table: Table) => Promise<Result>,
): Promise<Result> {
  const interpretation = new Interpretation(parse(fileOptionsSchema, options), style);
  const file = await openFile(source, interpretation);
  try {
    const header = await bestHeader(chosenSheets(file.sheets, interpretation), kind, interpretation);
    const { reading } = interpretation;
    reading.headers = header.names;
    if (header.row.number > 0) reading.headerRow = header.row.number;
    if (header.sheet.name !== undefined) reading.choices.sheet = header.sheet.name;
    const table = new Table(header, interpretation);
    table.checkNamed(Object.keys(kind.names) as Field[]);
    return await use(table);
  } finally {
    file.close?.();
  }
}

function chosenSheets(sheets: Sheet[], interpretation: Interpretation): Sheet[] {
  if (sheets.every(({ name }) => name === undefined)) return sheets;
  const names = (interpretation.reading.sheets = sheets.map(({ name = "" }) => name));
  const wanted = interpretation.options.sheet;
  const chosen = sheets.filter(({ name = "" }) => wanted === undefined || folded(name) === folded(wanted));
  if (wanted === undefined || chosen.length > 0) return chosen;
  throw interpretation.question("sheet", `there is no sheet ${quoted(wanted)}, only ${names.map(quoted).join(", ")}`);
}

async function bestHeader(sheets: Sheet[], kind: TableKind, interpretation: Interpretation): Promise<Header> {
  const found: Candidate[] = [];
  for (const sheet of sheets)
    found.push(...(await candidatesIn(sheet, kind, interpretation)).sort(byMerit).slice(0, 1));
  const complete = found.filter(({ isComplete }) => isComplete);
  if (complete.length > 1) {
    const fix = interpretation.spell("sheet", ...complete.slice(0, 12).map(({ sheet }) => sheet.name ?? ""));
    throw interpretation.question("sheet", `more than one sheet holds such a table: give ${fix}`);
  }
  const best = found.sort(byMerit).at(0);
  if (best === undefined) throw interpretation.refusal("the file holds no rows");
  return best;
}

type Candidate = Header & { isComplete: boolean };

/** The first row that will do as a header. If none will, the one that comes nearest, for the message to name. */
function byMerit(a: Candidate, b: Candidate): number {
  const width = ({ names }: Candidate): number => Math.min(2, names.filter(Boolean).length);
  return +b.isComplete - +a.isComplete || width(b) - width(a) || b.matches.size - a.matches.size;
}

async function candidatesIn(sheet: Sheet, kind: TableKind, interpretation: Interpretation): Promise<Candidate[]> {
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
    const matches = matchColumns(names, kind.names, interpretation.options.columns);
    const isComplete = kind.isComplete(matches, names);
    const named = withUnits(names, row, top.at(index + 1));
    const sample = top.filter(({ number }) => number > named.lastRow);
    candidates.push({ sheet, row, matches, isComplete, sample, ...named });
    // The keys of JSON are its header, whatever they are.
    if (isComplete || row.number === 0) break;
  }
  return candidates;
}

function withUnits(names: string[], row: Row, next: Row | undefined): Pick<Header, "names" | "lastRow"> {
  const units = next?.cells.map(textIn) ?? [];
  const isUnit = (text: string): boolean =>
    text === "" || UNIT.test(folded(text)) || unitNamedBy(folded(text)) !== undefined;
  if (next === undefined || row.number === 0 || !units.every(isUnit)) return { names, lastRow: row.number };
  const stated = names.map((name, at) => (units[at] && name ? `${name} (${units[at].replace(/[()[\]]/g, "")})` : name));
  return { names: stated, lastRow: next.number };
}
