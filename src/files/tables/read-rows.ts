import type { InputIssue } from "../../model/input-error.js";
import { BadCell, quoted } from "../cells/bad-cell.js";
import { Undecided, type Convention } from "../cells/convention.js";
import { isBlank } from "../cells/text.js";
import type { Row } from "../formats/sheet.js";
import { FILE_LIMITS } from "../limits.js";
import { footerKindOf } from "./footer.js";
import type { Table } from "./table.js";

export interface RowReader {
  /** Throws a `BadCell` or an `Undecided` before it keeps anything of the row, since it may get the row again. */
  read(row: Row): void;
  /** The columns in which to look for what settles each convention. */
  evidence: { convention: Convention<string>; columns: number[] }[];
  /** Called between batches, for as long as no row has been bad. */
  afterBatch?(): Promise<void>;
}

/** Gives every row of data to the reader, and then rejects those that were bad, naming each. */
export async function readRows(table: Table, reader: RowReader): Promise<void> {
  const { interpretation } = table;
  const { reading } = interpretation;
  const issues: InputIssue[] = [];
  // Bad rows that are forgiven if no data follows them.
  const footer: { issue: InputIssue; kind: string }[] = [];
  const checkWidth = widthChecker(table);
  const read = (row: Row): void => {
    checkWidth(row);
    reader.read(row);
  };
  for await (const batch of table.batches()) {
    for (const row of batch) {
      let fault = faultIn(row, read);
      while (fault instanceof Undecided) {
        await settle(fault, row.number, table, reader);
        fault = faultIn(row, read);
      }
      if (fault === undefined) reading.rows++;
      const issue = fault && { row: row.number, ...(fault.column && { field: fault.column }), message: fault.message };
      const kind = issue && footer.length < FILE_LIMITS.issues && footerKindOf(row);
      if (kind) footer.push({ issue, kind });
      else if (issue || footer.length > 0)
        issues.push(...footer.splice(0).map((held) => held.issue), ...(issue ? [issue] : []));
      if (issues.length >= (interpretation.skipsBadRows ? 1 : FILE_LIMITS.issues))
        interpretation.rejectRows(issues.splice(0));
    }
    if (issues.length === 0) await reader.afterBatch?.();
  }
  interpretation.rejectRows(issues);
  for (const { issue, kind } of footer) interpretation.warn(`Row ${issue.row} was left out as ${kind}.`);
  if (reading.rows === 0) throw interpretation.nothingLeft("the file has a header, and no rows under it");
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

function faultIn(row: Row, read: (row: Row) => void): BadCell | Undecided | undefined {
  try {
    read(row);
    return undefined;
  } catch (error) {
    if (error instanceof BadCell || error instanceof Undecided) return error;
    throw error;
  }
}

/** In a text file, a cell too many means that one was split, as 1,5 is by a comma. */
function widthChecker({ header, headers, interpretation }: Table): (row: Row) => void {
  const { format, choices } = interpretation.reading;
  // Some programs end every row of data with a separator.
  const width = Math.max(header.row.cells.length, Math.min(...header.sample.map(({ cells }) => cells.length)));
  const named = headers.findLastIndex(Boolean) + 1;
  const fix = `put quotes around cells that hold a ${choices.separator}`;
  return ({ cells }) => {
    if (cells.length <= named || format !== "csv") return;
    const mayBeDecimals =
      choices.separator === "comma" && /^-?\d+,\d\d?$/.test(cells.slice(named - 1, named + 1).join());
    const extra = cells.slice(mayBeDecimals ? named : header.row.cells.length).find((cell) => !isBlank(cell));
    if (extra !== undefined)
      throw new BadCell(`${quoted(extra)} stands past the last column: name that column, or ${fix}`);
    const split = cells.length > width && choices.separator === "comma" && /(?:^|,)(-?\d+,\d+)(?=,)/.exec(cells.join());
    if (split) throw new BadCell(`has a cell too many, and ${quoted(split[1])} may be one number: ${fix}`);
  };
}
