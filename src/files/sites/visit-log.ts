import { isDeepStrictEqual } from "node:util";
import { metresBetween } from "../../model/leg-seconds.js";
import { faultOf } from "../cells/bad-cell.js";
import type { Point } from "../cells/coordinates.js";
import { looksLikeDate } from "../cells/dates.js";
import { textIn } from "../cells/text.js";
import type { Row } from "../formats/sheet.js";
import { namesReading } from "../history/readings.js";
import { matchColumns } from "../tables/columns.js";
import type { Table } from "../tables/table.js";
import { VOCABULARY } from "../tables/vocabulary.js";
import type { Coverage, SiteDetails } from "./imported-site.js";
import { pointReader } from "./position-columns.js";

/** A phone's or a sensor's own position wanders by this much. */
const SAME_PLACE_METRES = 100;
/** Sites to visits, at most. A few bins that share a place and were put up on different days do not come near it. */
const MOSTLY_REPEATED = 0.7;
const MEASURES = ["demand", "serviceSeconds"] as const;

interface Sighting {
  id?: string;
  point?: Point;
  details: SiteDetails;
}

/** The column that dates each row, in a file that may list visits and not sites. */
export function visitDateColumn(table: Table): number | undefined {
  const named = matchColumns(table.headers, { date: VOCABULARY.date }).get("date")?.indexes ?? [];
  const dated = table.holding(looksLikeDate, named).at(0);
  return [...table.header.matches.values()].some(({ indexes }) => indexes.includes(dated ?? -1)) ? undefined : dated;
}

/** Whether every row at the top has a value in the column, and those that share one share their position. */
export function tellsPlaces(table: Table, column: number): boolean {
  const pointOf = pointReader(table);
  const places = new Map<string, Point>();
  return table.header.sample.every((row) => {
    if (pointOf === undefined || faultOf(() => pointOf(row))) return pointOf !== undefined;
    const key = textIn(row.cells[column] ?? "");
    if (!places.has(key)) places.set(key, pointOf(row));
    return key !== "" && isSamePlace(places.get(key), pointOf(row));
  });
}

/** In a file with values, the column that names a site again and again, each time with another date. */
export function repeatedSiteColumn(table: Table, dateColumn: number): number | undefined {
  const { headers, header } = table;
  const named = matchColumns(headers, { site: VOCABULARY.site.slice(0, 3), value: VOCABULARY.value });
  const distinct = (...columns: number[]): number =>
    new Set(header.sample.map(({ cells }) => JSON.stringify(columns.map((column) => cells[column])))).size;
  const repeats = (column: number): boolean =>
    distinct(column) <= MOSTLY_REPEATED * distinct(column, dateColumn) && tellsPlaces(table, column);
  return named.has("value") || headers.some(namesReading) ? named.get("site")?.indexes.find(repeats) : undefined;
}

/** Finds the sites in a file that has a row for each visit, with the site's position repeated on every one. */
export class VisitLog<Site extends Sighting> {
  private readonly sites = new Map<string, Site[]>();
  private readonly lastSeen = new Map<string, { when: string; count: number }>();
  /** What differs from visit to visit says nothing of a site. */
  private readonly varying = { measures: new Set<string>(), fields: new Set<string>() };
  private repeats = 0;

  constructor(
    private readonly table: Table,
    private readonly dateColumn: number,
  ) {}

  /** Whether an earlier row has listed this site. Without ids, equal rows that follow on one date are different sites. */
  isRepeat(site: Site, row: Row): boolean {
    const key = site.id ?? JSON.stringify([site.details.name, site.point?.north, site.point?.east]);
    const when = textIn(row.cells[this.dateColumn] ?? "");
    const last = this.lastSeen.get(key);
    const count = site.id === undefined && last?.when === when ? last.count + 1 : 0;
    this.lastSeen.set(key, { when, count });

    const listed = this.sites.get(key) ?? [];
    const first = listed.at(count);
    if (first === undefined) this.sites.set(key, [...listed, site]);
    if (first === undefined || !isSamePlace(first.point, site.point)) return false;
    for (const measure of MEASURES) {
      if (!isDeepStrictEqual(first.details[measure], site.details[measure])) this.varying.measures.add(measure);
    }
    for (const name of Object.keys({ ...first.details.fields, ...site.details.fields })) {
      if (first.details.fields?.[name] !== site.details.fields?.[name]) this.varying.fields.add(name);
    }
    this.repeats++;
    return true;
  }

  /** Takes what belongs to the visits out of what the file says of the sites. */
  close(coverage: Coverage): Coverage {
    const { table, varying, repeats } = this;
    if (repeats === 0) return coverage;
    table.markUsed(this.dateColumn);
    table.interpretation.warn("The file has a row for each visit. Each site was taken once, from its first row.");
    if (varying.measures.has("demand")) table.forget("demand");
    if (varying.measures.has("serviceSeconds")) table.forget("serviceTime");
    varying.fields.add(table.headers[this.dateColumn]);
    return {
      ...coverage,
      details: coverage.details.filter((key) => !varying.measures.has(key)),
      ownFields: coverage.ownFields.filter((name) => !varying.fields.has(name)),
    };
  }
}

function isSamePlace(one: Point | undefined, other: Point | undefined): boolean {
  if (one === undefined || other === undefined) return other === undefined;
  const isProjected = Math.max(Math.abs(one.north), Math.abs(one.east)) > 180;
  const metres = isProjected
    ? Math.hypot(one.north - other.north, one.east - other.east)
    : metresBetween({ lat: one.north, lon: one.east }, { lat: other.north, lon: other.east });
  return metres <= SAME_PLACE_METRES;
}
