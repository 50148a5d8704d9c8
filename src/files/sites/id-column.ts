import { idSchema } from "../../model/scalars.js";
import { BadCell, checked, quoted } from "../cells/bad-cell.js";
import { textIn } from "../cells/text.js";
import type { Cell, Row } from "../formats/sheet.js";
import { NO_COLUMN } from "../options.js";
import type { Table } from "../tables/table.js";

/** From this rank on, a name such as "Nr" or "Code" may as well head house numbers or districts. */
const VAGUE_RANK = 2;
/** Such a column holds the ids if this share of its rows differ. The few that do not are then mistakes. */
const DISTINCT_SHARE = 0.75;

/** Prepares to read each row's id. Undefined: the file has none. */
export function idReader(table: Table): (row: Row) => string | undefined {
  const column = idColumn(table);
  const rowOf = new Map<string, number>();
  const orElse = `or give ${table.interpretation.spellColumn("id", NO_COLUMN)} to have ids made`;
  const idIn = (cell: Cell, row: Row): string => {
    const id = textIn(cell);
    if (id === "") throw new BadCell(`is empty: give the site an id, ${orElse}`);
    if (rowOf.has(id))
      throw new BadCell(`${quoted(id)} is also the id in row ${rowOf.get(id)}: give each site its own, ${orElse}`);
    rowOf.set(checked(idSchema, id, cell), row.number);
    return id;
  };
  return (row) => (column === undefined ? undefined : table.read(row, column, (cell) => idIn(cell, row)));
}

function idColumn(table: Table): number | undefined {
  if (table.isNamed("id")) return table.column("id");
  const { headers, header, interpretation } = table;
  const distinctIn = (column: number): number => new Set(table.sampleOf(column).map(textIn)).size;
  const least = table.rankOf("id") < VAGUE_RANK ? 1 : DISTINCT_SHARE * header.sample.length;
  const fitting = table.candidates("id").filter((column) => distinctIn(column) >= least);
  const [best, other] = fitting.sort((a, b) => distinctIn(b) - distinctIn(a)) as (number | undefined)[];
  if (best === undefined) return undefined;
  // Map software adds several, as FID and OBJECTID.
  if (other !== undefined) {
    const fix = interpretation.spellColumn("id", headers[other] === headers[best] ? String(other + 1) : headers[other]);
    interpretation.warn(`The ids were read from column ${quoted(headers[best])}. For the other, give ${fix}.`);
  }
  return table.use("id", best);
}
