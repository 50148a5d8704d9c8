import { PROBLEM_LIMITS } from "../../model/limits.js";
import type { Measure } from "../../model/observation.js";
import { NumberReader } from "../cells/numbers.js";
import type { FileSource } from "../formats/content.js";
import { SITE_FIELDS, type FileOptions, type OptionStyle } from "../options.js";
import type { Reading } from "../reading.js";
import { isLabelledTotal } from "../tables/footer.js";
import { withTable, type TableKind } from "../tables/open-table.js";
import { readRows } from "../tables/read-rows.js";
import type { Table } from "../tables/table.js";
import { VOCABULARY } from "../tables/vocabulary.js";
import { idReader } from "./id-column.js";
import type { ImportedSite, SiteDetails } from "./imported-site.js";
import { pointReader } from "./position-columns.js";
import { positionsOf } from "./positions.js";
import type { PointInRow } from "./projected.js";
import type { LatLon } from "./projection.js";
import { detailsReader, GUESS_FIELDS, holdsTimes, NUMBER_FIELDS } from "./site-details.js";
import { idMaker } from "./site-ids.js";

export interface SitesContext {
  style: OptionStyle;
  /** Shows which way round the coordinates are, and which projection they may be in. */
  depot?: LatLon;
  /** What `expected`, `min` and `max` are guesses at. Left out: told from their names. */
  measure?: Measure;
}

const SITES_TABLE: TableKind = {
  names: Object.fromEntries(SITE_FIELDS.map((field) => [field, VOCABULARY[field]])),
  isComplete: (matches) => (matches.has("lat") && matches.has("lon")) || matches.has("position"),
};

interface SiteRow {
  id: string | undefined;
  point: PointInRow;
  details: SiteDetails;
  isLabelledTotal: boolean;
}

export function readSites(
  source: FileSource,
  options: FileOptions,
  { style, depot, measure: given }: SitesContext,
): Promise<{ sites: ImportedSite[]; measure: Measure; reading: Reading }> {
  return withTable(source, { kind: SITES_TABLE, options, style }, async (table) => {
    const measure = given ?? (GUESS_FIELDS.some((field) => holdsTimes(table, field)) ? "serviceSeconds" : "demand");
    const rows = await siteRowsOf(table, measure);
    const positions = await positionsOf(
      rows.map(({ point }) => point),
      depot,
      table.interpretation,
    );
    const makeId = idMaker();
    const sites = rows.map(({ id, details }, index) => {
      const site = { ...details, ...positions[index] };
      return { id: id ?? makeId(site), ...site };
    });
    if (given === "demand" && sites.some((site) => site.serviceSeconds !== undefined)) warnOfJobTimes(table);
    if (rows[0].id === undefined) {
      table.interpretation.warn("The file has no id column, so each site's id was made from its name and position.");
    }
    return { sites, measure, reading: table.interpretation.reading };
  });
}

/** Other planners call the time at a stop its service time. */
function warnOfJobTimes({ interpretation }: Table): void {
  const name = interpretation.reading.columns.serviceTime;
  const fix = interpretation.spellColumn("stopTime", name);
  interpretation.warn(`Column "${name}" was read as the length of a job. If it is spent on every visit, give ${fix}.`);
}

async function siteRowsOf(table: Table, measure: Measure): Promise<SiteRow[]> {
  const { interpretation } = table;
  const numbers = new NumberReader(interpretation);
  const idOf = idReader(table);
  const pointOf = pointReader(table);
  const detailsOf = detailsReader(table, numbers, measure);
  const columns = [...NUMBER_FIELDS, "lat", "lon"] as const;
  const rows: SiteRow[] = [];
  await readRows(table, {
    evidence: [{ convention: numbers.convention, columns: columns.flatMap((field) => table.candidates(field)) }],
    read(row) {
      if (rows.length === PROBLEM_LIMITS.sites) {
        throw interpretation.refusal(
          `it has more than ${PROBLEM_LIMITS.sites.toLocaleString("en")} sites, which is the limit for a depot`,
        );
      }
      rows.push({
        point: { row: row.number, ...pointOf(row) },
        details: detailsOf(row),
        id: idOf(row),
        isLabelledTotal: isLabelledTotal(row),
      });
    },
  });
  if (isSumOfTheOthers(rows[rows.length - 1], rows.slice(0, -1))) {
    interpretation.warn(`Row ${rows.pop()?.point.row} was left out as a row of totals.`);
    interpretation.reading.rows--;
  }
  return rows;
}

/** A spreadsheet's totals may add up the latitudes too. A filling station named Total stays. */
function isSumOfTheOthers({ point, isLabelledTotal }: SiteRow, others: SiteRow[]): boolean {
  const sum = others.reduce((total, other) => total + other.point.north, 0);
  return isLabelledTotal && others.length > 1 && Math.abs(sum - point.north) < 1;
}
