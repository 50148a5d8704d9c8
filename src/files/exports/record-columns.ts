import { ownFieldNames, ownFieldOf, type SiteRecord } from "../../model/site-record.js";
import { inUse, type Column } from "./table.js";

/** A table's columns, and after them those of its sites' records that are in use. No two get the same title. */
export function withRecordColumns<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  recordOf: (row: Row) => SiteRecord,
): Column<Row>[] {
  const details = (["address", "notes", "contact"] as const).map((field): Column<Row> => [
    field,
    (row) => recordOf(row)[field],
  ]);
  const known = [...columns, ...inUse(rows, details)];
  const taken = new Set(known.map(([title]) => title.toLowerCase()));
  const own = ownFieldNames(rows.map(recordOf)).map((name): Column<Row> => [
    taken.has(name.toLowerCase()) ? `${name} (own field)` : name,
    (row) => ownFieldOf(recordOf(row), name),
  ]);
  return [...known, ...own];
}
