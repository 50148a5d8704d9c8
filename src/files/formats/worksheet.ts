import { FILE_LIMITS } from "../limits.js";
import type { Archive } from "./archive.js";
import { columnOf, mergeFiller, type Merges } from "./merged-cells.js";
import { styledCell, type NumberStyle } from "./number-style.js";
import type { Cell, Row } from "./sheet.js";
import type { XmlVisitor } from "./xml-feed.js";

/** What a workbook's cells point into. */
export interface WorkbookTables {
  texts: string[];
  styles: NumberStyle[];
  isFrom1904: boolean;
}

export async function* worksheetBatches(
  archive: Archive,
  part: string,
  tables: WorkbookTables,
  merges: Promise<Merges>,
): AsyncGenerator<Row[]> {
  const fill = mergeFiller(await merges);
  const finished: Row[] = [];
  const pieces = archive.scan(part, rowCollector(finished, tables));
  try {
    while (!(await pieces.next()).done) yield finished.splice(0).map(fill);
  } finally {
    await pieces.return();
  }
}

function rowCollector(finished: Row[], tables: WorkbookTables): XmlVisitor {
  let row: Row = { number: 0, cells: [] };
  let characters = 0;
  let column = -1;
  let attributes: Record<string, string | undefined> = {};
  let content = "";
  let hasFormula = false;
  let inContent = false;
  let inGuide = false;
  return {
    open(name, given) {
      inContent = name === "v" || (name === "t" && !inGuide);
      if (name === "c") {
        column = given.r === undefined ? column + 1 : columnOf(given.r);
        if (!(column >= 0 && column < FILE_LIMITS.columns)) throw new Error(`row ${row.number} has too many columns`);
        [attributes, content, hasFormula] = [given, "", false];
      } else if (name === "row") {
        row = { number: Number(given.r) || row.number + 1, cells: [] };
        [column, characters] = [-1, 0];
      } else if (name === "f") hasFormula = true;
      else if (name === "rPh") inGuide = true;
    },
    text(text) {
      if (!inContent) return;
      if ((characters += text.length) > FILE_LIMITS.rowCharacters) throw new Error(`row ${row.number} is far too long`);
      content += text;
    },
    close(name) {
      inContent = false;
      if (name === "rPh") inGuide = false;
      else if (name === "row") finished.push(row);
      else if (name === "c" && (content !== "" || hasFormula)) {
        while (row.cells.length < column) row.cells.push("");
        row.cells[column] = cellOf(content, attributes, tables);
      }
    },
  };
}

function cellOf(
  content: string,
  { t: type = "n", s: style }: Record<string, string | undefined>,
  tables: WorkbookTables,
): Cell {
  if (type === "b") return content === "1" ? "true" : "false";
  // A script that writes a formula often stores no result, which must not pass for an empty cell.
  if (type === "n" && content === "") return "#FORMULA WITHOUT A RESULT";
  if (type === "n" && Number.isFinite(+content)) {
    return styledCell(+content, tables.styles[Number(style ?? 0)] ?? "plain", tables.isFrom1904);
  }
  const text = type === "s" ? tables.texts[+content] : content;
  if (text === undefined) throw new Error("a cell points to a text that is not there");
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
