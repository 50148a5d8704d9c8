import type { InputIssue } from "../../model/input-error.js";
import { BadCell, quoted } from "../cells/bad-cell.js";
import { Undecided, type Convention } from "../cells/convention.js";
import { folded, isBlank, textIn } from "../cells/text.js";
import type { Row } from "../formats/sheet.js";
import { FILE_LIMITS } from "../limits.js";
import type { Table } from "./table.js";
import { TOTAL_WORDS } from "./vocabulary.js";

export interface RowReader {
  /** Throws a `BadCell` or an `Undecided` before it keeps anything of the row, since it may get the row again. */
  read(row: Row): void;
  /** The columns in which to look for what settles each convention. */
  evidence: { convention: Convention<string>; columns: number[] }[];
  /** Called between batches, for as long as no row has been bad. */
  afterBatch?(): Promise<void>;
}

/** Gives every row of data to the reader, and then refuses the file if any was bad, naming each. */
export async function readRows(table: Table, reader: RowReader): Promise<void> {
  const { interpretation } = table;
  const { reading } = interpretation;
  const issues: InputIssue[] = [];
  // A bad row that begins with "Total" is forgiven if no data follows it.
  const totals: InputIssue[] = [];
  for await (const batch of table.batches()) {
    for (const row of batch) {
      let fault = faultIn(row, table, reader);
      while (fault instanceof Undecided) {
        await settle(fault, row.number, table, reader);
        fault = faultIn(row, table, reader);
      }
      if (fault === undefined) reading.rows++;
      const issue = fault && { row: row.number, ...(fault.column && { field: fault.column }), message: fault.message };
      if (issue && isTotal(row)) totals.push(issue);
      else if (issue) issues.push(...totals.splice(0), issue);
      else if (totals.length > 0) issues.push(...totals.splice(0));
      if (issues.length + totals.length >= FILE_LIMITS.issues) throw interpretation.refusal([...issues, ...totals]);
    }
    if (issues.length === 0) await reader.afterBatch?.();
  }
  if (issues.length > 0) throw interpretation.refusal(issues);
  for (const { row } of totals) interpretation.warn(`Row ${row} was left out as a row of totals.`);
  if (reading.rows === 0) throw interpretation.refusal("the file has a header, and no rows under it");
}

/** Searches the file from the top, at least as far as `row`, for cells that show which convention it keeps. */
async function settle({ convention, cell }: Undecided, row: number, table: Table, reader: RowReader): Promise<void> {
  const columns = reader.evidence.flatMap((source) => (source.convention === convention ? source.columns : []));
  for await (const batch of table.batches()) {
    for (const { cells } of batch) for (const column of columns) convention.witness(cells[column] ?? "");
    if (convention.isContradicted || (convention.isClear && (batch.at(-1)?.number ?? 0) >= row)) break;
  }
  convention.settle(cell, row);
}

function faultIn(row: Row, table: Table, reader: RowReader): BadCell | Undecided | undefined {
  try {
    checkWidth(row, table);
    reader.read(row);
    return undefined;
  } catch (error) {
    if (error instanceof BadCell || error instanceof Undecided) return error;
    throw error;
  }
}

/** In a text file, a cell past the last column means that one before it was split, as 1,5 is by a comma. */
function checkWidth({ cells }: Row, { headers, interpretation }: Table): void {
  if (cells.length <= headers.length || interpretation.reading.format !== "csv") return;
  const extra = cells.slice(headers.length).find((cell) => !isBlank(cell));
  if (extra === undefined) return;
  const { separator } = interpretation.reading.choices;
  throw new BadCell(
    `${quoted(extra)} stands past the last column: name that column, or put quotes around cells that hold a ${separator}`,
  );
}

function isTotal({ cells }: Row): boolean {
  return cells.some((cell) => TOTAL_WORDS.test(folded(textIn(cell))));
}
