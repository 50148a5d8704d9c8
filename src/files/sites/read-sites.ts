import type { Measure } from "../../model/observation.js";
import type { FileSource } from "../formats/content.js";
import { SITE_FIELDS, type FileOptions } from "../options.js";
import type { Reading } from "../reading.js";
import type { TableKind } from "../tables/find-header.js";
import { withTable, type TableContext } from "../tables/open-table.js";
import type { Table } from "../tables/table.js";
import { VOCABULARY } from "../tables/vocabulary.js";
import type { Coverage, ImportedSite, ListedSite, SiteDetails } from "./imported-site.js";
import { positionsOf } from "./positions.js";
import type { LatLon } from "./projection.js";
import { GUESS_FIELDS, holdsTimes } from "./site-details.js";
import { idKeeper } from "./site-ids.js";
import { siteRowsOf, type RowsContext } from "./site-rows.js";
import { FROM_NOW } from "./terms-columns.js";

export interface SitesContext extends TableContext, Pick<RowsContext, "missingPositions" | "timeZone" | "unit"> {
  /** Shows which way round the coordinates are, and which projection they may be in. */
  depot?: LatLon;
  /** What `expected`, `min` and `max` are guesses at. Left out: told from their names. */
  measure?: Measure;
  /** The sites that there are already. A row for one of them needs no position. */
  known?: readonly ListedSite[];
  /** From when a site that asks for one visit is to have it. */
  today: string;
}

export interface SitesFile {
  sites: ImportedSite[];
  /** Those that have no position, in the file or from before. */
  waiting: ListedSite[];
  /** The row of each site, by its id. */
  rows: Map<string, number>;
  coverage: Coverage;
  measure: Measure;
  reading: Reading;
}

const SITES_TABLE: TableKind = {
  names: Object.fromEntries(SITE_FIELDS.map((field) => [field, VOCABULARY[field]])),
  isComplete: (matches) => (matches.has("lat") && matches.has("lon")) || matches.has("position"),
};

export function readSites(source: FileSource, options: FileOptions, context: SitesContext): Promise<SitesFile> {
  return withTable(source, SITES_TABLE, options, context, async (table) => {
    const { interpretation } = table;
    const measure =
      context.measure ?? (GUESS_FIELDS.some((field) => holdsTimes(table, field)) ? "serviceSeconds" : "demand");
    const known = new Map(context.known?.map((site) => [site.id, site]));
    const { rows, coverage } = await siteRowsOf(table, { ...context, measure, known });
    const points = rows.flatMap(({ row, point }) => (point ? { row, ...point } : []));
    const positions = await positionsOf(points, context.depot, interpretation);
    const sound = rows.filter(({ row, point }) => !point || positions.has(row));
    if (sound.length === 0) throw interpretation.nothingLeft("the file holds no site");

    const idFor = idKeeper(known, coverage.hasStandInNames);
    const listed = sound.map(({ row, details, ...written }): ListedSite => {
      const id = written.id ?? idFor({ ...details, ...positions.get(row) });
      const { lat, lon, visitOnceFrom = context.today } = known.get(id) ?? {};
      const site = {
        id,
        ...covered(details, coverage),
        ...(positions.get(row) ?? (lat !== undefined && { lat, lon })),
      };
      return details.visitOnceFrom === FROM_NOW ? { ...site, visitOnceFrom } : site;
    });
    const sites = listed.filter((site): site is ImportedSite => site.lat !== undefined);

    if (context.measure === "demand" && sites.some((site) => site.serviceSeconds !== undefined)) warnOfJobTimes(table);
    if (rows[0].id === undefined) {
      interpretation.warn("The file has no id column, so each site's id was made from its name and position.");
    }
    if (points.length > 0 && sites.length > positions.size) {
      interpretation.warn(`Sites with no position in the file keep their own: ${sites.length - positions.size}.`);
    }
    if (coverage.ownFields.length > 0) interpretation.reading.ownFields = coverage.ownFields;
    return {
      sites,
      waiting: listed.filter(({ lat }) => lat === undefined),
      rows: new Map(listed.map(({ id }, index) => [id, sound[index].row])),
      coverage,
      measure,
      reading: interpretation.reading,
    };
  });
}

function covered({ fields = {}, ...details }: SiteDetails, coverage: Coverage): SiteDetails {
  const only = (record: object, keys: string[]): [string, unknown][] =>
    Object.entries(record).filter(([key]) => keys.includes(key));
  const own = only(fields, coverage.ownFields);
  return Object.fromEntries([
    ...only(details, coverage.details),
    ...(own.length > 0 ? [["fields", Object.fromEntries(own)] as const] : []),
  ]);
}

/** Other planners call the time at a stop its service time. */
function warnOfJobTimes({ interpretation }: Table): void {
  const name = interpretation.reading.columns.serviceTime;
  const fix = interpretation.words.askColumn("stopTime", name);
  interpretation.warn(`Column "${name}" was read as the length of a job. If it is spent on every visit, ${fix}.`);
}
