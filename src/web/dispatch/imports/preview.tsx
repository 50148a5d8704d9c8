import type { VNode } from "preact";
import type { Measure, Observation } from "../../../model/observation.js";
import type { SitesImport } from "../../../operations/imports/import-result.js";
import type { StoredSite } from "../../../store/sites/site.js";
import { Table, type Column } from "../../design/table.js";
import { amount, counted } from "../../words/amounts.js";
import { dayInWords } from "../../words/times.js";
import type { Import } from "./findings.js";
import { labelOf, measureInWords, SHOWN_FIELDS, valueInWords } from "./site-words.js";

/** What will change at stored sites, and the file's first rows as they were understood. */
export function Preview({ result, measure, unit }: { result: Import; measure: Measure; unit?: string }): VNode {
  if ("sites" in result) {
    const found = ({ value, percent }: Observation): string =>
      value === undefined ? "Shut" : percent ? `${amount(value)}%` : measureInWords(value, measure, unit);
    return firstRows(result.preview, [
      { title: "Site", cell: ({ siteId }) => siteId },
      { title: "Day", cell: ({ date }) => dayInWords(date) },
      { title: "Found", kind: "number", cell: (row) => !row.reading && found(row) },
      { title: "Sensor reading", kind: "number", cell: (row) => row.reading && found(row) },
    ]);
  }
  const columns = SHOWN_FIELDS.map((field): Column<StoredSite> => ({
    title: labelOf(field),
    cell: (site) => valueInWords(field, field === "position" ? site : site[field], unit),
  }));
  return (
    <>
      {result.updated > 0 && <Changes result={result} unit={unit} />}
      {result.preview.length > 0 && firstRows(result.preview, [{ title: "Id", cell: ({ id }) => id }, ...columns])}
    </>
  );
}

function Changes({ result: { changes, changedFields, updated }, unit }: { result: SitesImport; unit?: string }): VNode {
  const rows = changes.flatMap(({ id, name = id, fields }) => fields.map((change) => ({ name, ...change })));
  const totals = Object.entries(changedFields).map(
    ([field, sites]) => `${labelOf(field)} at ${counted(sites, "site")}`,
  );
  return (
    <>
      <h3>What will change</h3>
      <p>
        {totals.join("; ")}.{updated > changes.length && ` The first ${counted(changes.length, "site")} follow.`}
      </p>
      <Table
        label="What will change"
        rows={rows}
        columns={[
          { title: "Site", cell: ({ name }) => name },
          { title: "Field", cell: ({ field }) => labelOf(field) },
          { title: "Now", cell: ({ field, from }) => valueInWords(field, from, unit) || "–" },
          { title: "After the import", cell: ({ field, to }) => valueInWords(field, to, unit) || "–" },
        ]}
      />
      <h3>The first rows</h3>
    </>
  );
}

/** Leaves out the columns in which no row has anything. */
function firstRows<Row>(rows: readonly Row[], columns: Column<Row>[]): VNode {
  return <Table label="The first rows" rows={rows} columns={columns.filter(({ cell }) => rows.some(cell))} />;
}
