import { PROBLEM_LIMITS } from "../../model/limits.js";
import { nameSchema } from "../../model/scalars.js";
import { checked } from "../cells/bad-cell.js";
import { isBlank, textIn, wordsIn } from "../cells/text.js";
import type { CellsReader, Table } from "../tables/table.js";
import { DESCRIPTION } from "../tables/vocabulary.js";
import { isPlainlyPoint } from "./position-columns.js";

/** Prepares to read each site's name. For want of one, its address stands in, or in a list of places its description. */
export function nameReader(table: Table, hasPositions: boolean): { read: CellsReader<string>; isStandIn: boolean } {
  // A column called "Location" or "Point" may hold the position, and is then no name.
  const inWords = (columns: number[]): number | undefined =>
    columns.find((column) => table.isNamed("name") || table.holding(isPlainlyPoint, [column]).length === 0);
  const own = inWords(table.candidates("name"));
  if (own !== undefined || table.isNamed("name")) {
    const column = own === undefined ? undefined : table.use("name", own);
    return { read: table.reader(column, (cell) => checked(nameSchema, textIn(cell), cell), isBlank), isStandIn: false };
  }

  const isDescription = (column: number): boolean =>
    DESCRIPTION.split(" ").includes(wordsIn(table.headers[column]).join(""));
  const descriptions = hasPositions && !table.isNamed("notes") ? [...table.headers.keys()].filter(isDescription) : [];
  const standIn = inWords(table.candidates("address")) ?? inWords(descriptions);
  if (standIn === undefined) return { read: undefined, isStandIn: false };
  if (table.candidates("notes").includes(standIn)) table.header.matches.delete("notes");
  const cut = (text: string): string => textIn(text.slice(0, PROBLEM_LIMITS.nameLength));
  return { read: table.reader(table.use("name", standIn), (cell) => cut(textIn(cell)), isBlank), isStandIn: true };
}
