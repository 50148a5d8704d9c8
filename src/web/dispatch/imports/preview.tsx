import type { VNode } from "preact";
import type { Measure } from "../../../model/observation.js";
import type { HistoryImport, SitesImport } from "../../../operations/imports/import-result.js";
import { Notice } from "../../design/notice.js";
import { Table, type Column } from "../../design/table.js";
import { amount, count, counted } from "../../words/amounts.js";
import { dayInWords, duration } from "../../words/times.js";
import { openingHoursInWords } from "../../words/weekdays.js";

export type Import = SitesImport | HistoryImport;

/** "587 sites: 500 new, 7 changed, 80 as before." */
export function importInWords(result: Import): string {
  const { created, updated } = result;
  const same = count(result.count - created - updated);
  const split = created < result.count ? `: ${count(created)} new, ${count(updated)} changed, ${same} as before` : "";
  if (!("sites" in result)) return `${counted(result.count, "site")}${split}.`;
  const span = `, from ${dayInWords(result.from)} to ${dayInWords(result.to)}`;
  const removed = result.removed > 0 ? ` ${count(result.removed)} from an earlier file make way.` : "";
  return `${counted(result.count, "past visit")} to ${counted(result.sites, "site")}${span}${split}.${removed}`;
}

/** What an import would do, and what was assumed on the way. */
export function Findings({ result }: { result: Import }): VNode {
  return (
    <>
      <p>
        <strong>{importInWords(result)}</strong>
      </p>
      {result.reading.warnings.map((warning) => (
        <Notice tone="warn">{warning}</Notice>
      ))}
    </>
  );
}

/** The file's first rows, as they were understood. */
export function Preview({ result, measure, unit }: { result: Import; measure: Measure; unit?: string }): VNode {
  const words = (value?: number): string | undefined =>
    value === undefined ? undefined : measure === "demand" ? amount(value, unit) : duration(value);
  return "sites" in result
    ? tableOf(result.preview, [
        { title: "Site", cell: ({ siteId }) => siteId },
        { title: "Day", cell: ({ date }) => dayInWords(date) },
        { title: "Found", kind: "number", cell: ({ value }) => words(value) ?? "Shut" },
      ])
    : tableOf(result.preview, [
        { title: "Id", cell: ({ id }) => id },
        { title: "Name", cell: ({ name }) => name },
        { title: "Latitude", kind: "number", cell: ({ lat }) => lat.toFixed(5) },
        { title: "Longitude", kind: "number", cell: ({ lon }) => lon.toFixed(5) },
        { title: "Usually", kind: "number", cell: ({ estimates }) => words(estimates?.[measure]?.expected) },
        { title: "Tags", cell: ({ tags }) => tags?.join(", ") },
        { title: "Skills", cell: ({ skills }) => skills?.join(", ") },
        { title: "Must visit", cell: ({ required }) => required && "Yes" },
        { title: "Open", cell: ({ openingHours }) => openingHours && openingHoursInWords(openingHours) },
      ]);
}

/** Leaves out the columns in which no row has anything. */
function tableOf<Row>(rows: readonly Row[], columns: Column<Row>[]): VNode {
  return <Table label="The first rows" rows={rows} columns={columns.filter(({ cell }) => rows.some(cell))} />;
}
