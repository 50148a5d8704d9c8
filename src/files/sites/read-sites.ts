import { PROBLEM_LIMITS } from "../../model/limits.js";
import type { Measure } from "../../model/observation.js";
import { idSchema } from "../../model/scalars.js";
import { BadCell, quoted } from "../cells/bad-cell.js";
import { coordinateIn, pointIn, type Point } from "../cells/coordinates.js";
import { NumberReader } from "../cells/numbers.js";
import { folded, textIn } from "../cells/text.js";
import type { FileSource } from "../formats/content.js";
import type { Cell, Row } from "../formats/sheet.js";
import { NO_COLUMN, SITE_FIELDS, type FileOptions, type OptionStyle } from "../options.js";
import type { Reading } from "../reading.js";
import { withTable, type TableKind } from "../tables/open-table.js";
import { readRows } from "../tables/read-rows.js";
import type { Table } from "../tables/table.js";
import { VOCABULARY } from "../tables/vocabulary.js";
import type { ImportedSite, SiteDetails } from "./imported-site.js";
import { positionsOf, type PointInRow } from "./positions.js";
import type { LatLon } from "./projection.js";
import { checked, detailsReader, GUESS_FIELDS, holdsTimes, NUMBER_FIELDS } from "./site-details.js";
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
    if (rows[0].id === undefined) {
      table.interpretation.warn("The file has no id column, so each site's id was made from its name and position.");
    }
    return { sites, measure, reading: table.interpretation.reading };
  });
}

async function siteRowsOf(table: Table, measure: Measure): Promise<SiteRow[]> {
  const { interpretation, header } = table;
  const numbers = new NumberReader(interpretation);
  const idOf = idReader(table);
  const detailsOf = detailsReader(table, numbers, measure);
  const pointOf = pointReader(table);
  const columns = [...NUMBER_FIELDS, "lat", "lon"] as const;
  const rows: SiteRow[] = [];
  await readRows(table, {
    evidence: [
      { convention: numbers.convention, columns: columns.flatMap((field) => header.matches.get(field)?.indexes ?? []) },
    ],
    read(row) {
      if (rows.length === PROBLEM_LIMITS.sites) {
        throw interpretation.refusal(
          `it has more than ${PROBLEM_LIMITS.sites.toLocaleString("en")} sites, which is the limit for a depot`,
        );
      }
      rows.push({ point: { row: row.number, ...pointOf(row) }, details: detailsOf(row), id: idOf(row) });
    },
  });
  return rows;
}

function idReader(table: Table): (row: Row) => string | undefined {
  const column = table.column("id");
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

/** From two columns or from one, whichever is the surer. In GeoJSON the geometry is. */
function pointReader(table: Table): (row: Row) => Point {
  const { interpretation, header, headers } = table;
  const [latRank, lonRank, positionRank] = (["lat", "lon", "position"] as const).map(
    (field) => header.matches.get(field)?.rank ?? Infinity,
  );
  const pairRank = Math.max(latRank, lonRank) < Infinity ? Math.min(latRank, lonRank) : Infinity;
  const isGeometry = interpretation.reading.format === "geojson" && Math.min(pairRank, positionRank) >= 0;
  if (isGeometry || positionRank < pairRank) {
    const column = isGeometry
      ? table.use("position", headers.lastIndexOf("geometry"))
      : (table.column("position", "first") ?? 0);
    const isLonFirst = /(lon|lng).*lat/.test(folded(headers[column]));
    // A JSON list of two numbers follows GeoJSON.
    return (row) =>
      table.read(row, column, (cell) =>
        pointIn(cell, isLonFirst || (String(cell).startsWith("[") && !/lat/i.test(headers[column]))),
      );
  }
  const [lat, lon] = [table.column("lat"), table.column("lon")];
  const orOne = `, or ${interpretation.spellColumn("position")} for one column of "lat, lon"`;
  if (lat === undefined) throw table.lacks("lat", "the latitude", ` and ${interpretation.spellColumn("lon")}${orOne}`);
  if (lon === undefined) throw table.lacks("lon", "the longitude", orOne);
  return (row) => ({ north: table.read(row, lat, coordinateIn), east: table.read(row, lon, coordinateIn) });
}
