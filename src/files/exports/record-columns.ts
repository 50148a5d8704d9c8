import { ownFieldNames, ownFieldOf, type SiteRecord } from "../../model/site-record.js";
import { matchColumns } from "../tables/columns.js";
import { MARKS } from "../tables/marks.js";
import { VOCABULARY } from "../tables/vocabulary.js";
import { inUse, type Column } from "./table.js";

/** A table's columns, and after them those of its sites' records that are in use. An own field that could be taken for another is marked. */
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
  const needsMark = (name: string): boolean =>
    taken.has(name.toLowerCase()) || matchColumns([name], VOCABULARY).size > 0;
  const own = ownFieldNames(rows.map(recordOf)).map((name): Column<Row> => [
    needsMark(name) ? name + MARKS.ownField : name,
    (row) => ownFieldOf(recordOf(row), name),
  ]);
  return [...known, ...own];
}
