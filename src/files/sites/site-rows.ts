import { PROBLEM_LIMITS } from "../../model/limits.js";
import type { Measure } from "../../model/observation.js";
import { quoted } from "../cells/bad-cell.js";
import { NoPosition, type Point } from "../cells/coordinates.js";
import { DateReader } from "../cells/dates.js";
import { NumberReader } from "../cells/numbers.js";
import { textIn } from "../cells/text.js";
import type { Row } from "../formats/sheet.js";
import type { Field } from "../options.js";
import { footerKindOf, isLabelledTotal } from "../tables/footer.js";
import { readRows } from "../tables/read-rows.js";
import type { Table } from "../tables/table.js";
import { idReader } from "./id-column.js";
import type { Coverage, ListedSite, SiteDetails } from "./imported-site.js";
import { lacksPosition, pointReader } from "./position-columns.js";
import { detailsReader, NUMBER_FIELDS } from "./site-details.js";
import { idMaker } from "./site-ids.js";
import { visitDateColumn, VisitLog } from "./visit-log.js";

export interface SiteRow {
  row: number;
  id?: string;
  /** Left out: the site has a position already, or is to wait for one. */
  point?: Point;
  details: SiteDetails;
  isLabelledTotal: boolean;
}

export interface RowsContext {
  measure: Measure;
  known: ReadonlyMap<string, ListedSite>;
  /** What becomes of a new site with no position, unless the user says. Left out: there is nowhere for it to wait. */
  missingPositions?: "refuse" | "wait";
  timeZone?: string;
  /** The depot's unit of amount. */
  unit?: string;
}

/** The file's sites as they are written, each once. */
export async function siteRowsOf(table: Table, context: RowsContext): Promise<{ rows: SiteRow[]; coverage: Coverage }> {
  const { interpretation } = table;
  const { known, measure } = context;
  const numbers = new NumberReader(interpretation);
  // Its own reader, so that an odd capacity has no say in how the other numbers are read.
  const capacities = new NumberReader(interpretation);
  const dates = new DateReader(interpretation, context.timeZone);
  const dateColumn = visitDateColumn(table);
  const log = dateColumn === undefined ? undefined : new VisitLog<SiteRow>(table, dateColumn);
  const ids = idReader(table, known, dateColumn);
  const pointOf = pointReader(table);
  if (pointOf === undefined) checkMayLackPositions(table, context);
  const details = detailsReader({
    table,
    numbers,
    capacities,
    dates,
    measure,
    unit: context.unit,
    hasPositions: pointOf !== undefined,
  });

  const writtenPoint = (row: Row, site: Omit<SiteRow, "point">): Point | undefined => {
    const mayLack = (): boolean =>
      !footerKindOf(row) && (known.has(site.id ?? idMaker()(site.details)) || waits(table, context, site));
    try {
      const point = pointOf?.(row);
      if (point === undefined) {
        throw new NoPosition(
          `${quoted(site.id ?? site.details.name ?? "")} is not among the sites, and has no position`,
        );
      }
      const standsForNone = point.north === 0 && point.east === 0 && interpretation.options.coordinates !== "asWritten";
      return standsForNone && mayLack() ? undefined : point;
    } catch (error) {
      if (!(error instanceof NoPosition)) throw error;
      if (mayLack()) return undefined;
      interpretation.couldWait ||= context.missingPositions !== undefined && !footerKindOf(row);
      throw error;
    }
  };

  const rows: SiteRow[] = [];
  const columnsOf = (...fields: Field[]): number[] => fields.flatMap((field) => table.candidates(field));
  await readRows(table, {
    evidence: [
      { convention: numbers.convention, columns: columnsOf(...NUMBER_FIELDS, "lat", "lon") },
      { convention: capacities.convention, columns: columnsOf(...NUMBER_FIELDS, "capacity", "lat", "lon") },
      { convention: dates.convention, columns: columnsOf("dueBy", "visitOnce", "offFrom", "offTo") },
    ],
    read(row) {
      const named = {
        row: row.number,
        id: ids?.read(row),
        details: details.read(row),
        isLabelledTotal: isLabelledTotal(row),
      };
      const site = { ...named, point: writtenPoint(row, named) };
      if (log?.isRepeat(site, row)) return;
      if (rows.length === PROBLEM_LIMITS.sites) {
        throw interpretation.refusal(
          `it has more than ${PROBLEM_LIMITS.sites.toLocaleString("en")} sites, which is the limit for a depot`,
        );
      }
      if (site.id !== undefined) ids?.claim(site.id, row);
      rows.push(site);
    },
  });
  if (isSumOfTheOthers(rows[rows.length - 1], rows.slice(0, -1))) {
    interpretation.warn(`Row ${rows.pop()?.row} was left out as a row of totals.`);
    interpretation.reading.rows--;
  }
  return { rows, coverage: log?.close(details.coverage) ?? details.coverage };
}

/** Where waiting is the default, a geocoder is to find the place, and needs an address. A person needs any clue. */
function waits({ interpretation }: Table, context: RowsContext, { id, details }: Omit<SiteRow, "point">): boolean {
  const chosen = interpretation.options.missingPositions;
  if (context.missingPositions === undefined || (chosen ?? context.missingPositions) !== "wait") return false;
  return (details.address ?? (chosen && (id ?? details.name))) !== undefined;
}

/** A file can do without positions if it speaks of known sites, or if its sites are to wait for them. */
function checkMayLackPositions(table: Table, context: RowsContext): void {
  const { interpretation } = table;
  const chosen = interpretation.options.missingPositions;
  const hasAddresses = table.candidates("address").length > 0;
  const idColumn = table.headers.indexOf(interpretation.reading.columns.id);
  const isKnown = table.sampleOf(idColumn).some((cell) => context.known.has(textIn(cell)));
  const mayWait = context.missingPositions !== undefined && (hasAddresses || table.candidates("name").length > 0);
  if (isKnown || (context.missingPositions && chosen === "wait")) return;
  if (hasAddresses && (chosen ?? context.missingPositions) === "wait") return;
  if (mayWait) interpretation.reading.remedies = ["missingPositions"];
  throw lacksPosition(
    table,
    mayWait ? `. To take the sites in without, ${interpretation.words.ask("missingPositions", "wait")}` : "",
  );
}

/** A spreadsheet's totals may add up the latitudes too. A filling station named Total stays. */
function isSumOfTheOthers({ point, isLabelledTotal }: SiteRow, others: SiteRow[]): boolean {
  const sum = others.reduce((total, other) => total + (other.point?.north ?? 0), 0);
  return isLabelledTotal && others.length > 1 && point !== undefined && Math.abs(sum - point.north) < 1;
}
