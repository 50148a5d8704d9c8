import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS } from "../limits.js";
import type { Cell, Row, Sheet } from "./sheet.js";

type Item = Record<string, unknown>;

const ROWS_PER_BATCH = 1_000;
/** How far below the top a list of items is looked for, and how far nested objects are spread into columns. */
const DEPTH = 3;

/** Where portals and data frames keep the names for rows that are plain lists. */
const NAME_LISTS = ["columns", "fields", "headers"];
const MOST_LISTS = 20;

/**
 * Portals wrap their list: `features`, `records`, `data.stations`. Each list in the document is a sheet, named by its
 * path if there are several. The keys become the header, as row 0, so that item 1 is row 1.
 */
export function jsonSheets(document: unknown, interpretation: Interpretation): Sheet[] {
  const found = listsIn(document, [], DEPTH)
    .sort((a, b) => b.items.length - a.items.length)
    .slice(0, MOST_LISTS);
  const lists = found.length > 0 ? found : [{ path: [], items: itemsByKey(document) ?? [document] }];
  const hasFeatures = lists.some(({ items }) => items.some(isFeature));
  interpretation.reading.format = hasFeatures ? "geojson" : "json";
  return lists.map((list) => ({
    ...sheetOf(list, interpretation),
    hasFeatures,
    crs: crsOf(document),
    ...(lists.length > 1 && { name: list.path.join(".") }),
  }));
}

/** A feature of any map, in the shape that GeoJSON gives it. */
export interface MapFeature {
  properties: Item;
  geometry: { type: string; coordinates?: unknown } | null;
}

export function featureSheet(features: MapFeature[], interpretation: Interpretation): Sheet {
  return { ...sheetOf({ path: [], items: features }, interpretation), hasFeatures: true };
}

interface List {
  path: string[];
  items: unknown[];
  names?: Cell[];
}

function sheetOf({ items, names }: List, interpretation: Interpretation): Sheet {
  if (items.every(Array.isArray)) return inBatches(items, (list) => list.map(cellOf), names);

  const columnOf = new Map<string, number>();
  items.forEach((item, index) => {
    if (!isItem(item)) throw interpretation.refusal({ row: index + 1, message: "must be an object with named fields" });
    for (const [key] of fieldsOf(item)) columnOf.set(key, columnOf.get(key) ?? columnOf.size);
    if (columnOf.size > FILE_LIMITS.columns)
      throw interpretation.refusal(`it has more than ${FILE_LIMITS.columns} different keys, which is the limit`);
  });
  const cellsOf = (item: Item): Cell[] => {
    const cells = new Array<Cell>(columnOf.size).fill("");
    for (const [key, value] of fieldsOf(item)) cells[columnOf.get(key) ?? 0] = cellOf(value);
    return cells;
  };
  return inBatches(items as Item[], cellsOf, [...columnOf.keys()]);
}

function inBatches<T>(items: T[], cellsOf: (item: T) => Cell[], header?: Cell[]): Sheet {
  return {
    *batches(): Generator<Row[]> {
      if (header) yield [{ number: 0, cells: header }];
      for (let start = 0; start < items.length; start += ROWS_PER_BATCH) {
        const batch = items.slice(start, start + ROWS_PER_BATCH);
        yield batch.map((item, index) => ({ number: start + index + 1, cells: cellsOf(item) }));
      }
    },
  };
}

function listsIn(value: unknown, path: string[], depth: number): List[] {
  if (Array.isArray(value)) return path.length === 0 || isItem(value[0]) ? [{ path, items: value }] : [];
  if (!isItem(value) || isFeature(value) || depth === 0) return [];
  if (Array.isArray(value.features)) return [{ path: [...path, "features"], items: value.features }];
  const columns = NAME_LISTS.map((key) => value[key]).find(Array.isArray);
  const names = columns?.map((column) => cellOf(isItem(column) ? (column.name ?? column.id) : column));
  return Object.entries(value).flatMap(([key, inner]): List[] => {
    if (inner === columns) return [];
    const isRows = Array.isArray(inner) && Array.isArray(inner[0]) && key !== "coordinates";
    return isRows ? [{ path: [...path, key], items: inner, names }] : listsIn(inner, [...path, key], depth - 1);
  });
}

/** `{ "a": { "lat": … }, "b": { "lat": … } }`, where each key is an id. */
function itemsByKey(document: unknown): Item[] | undefined {
  const entries = isItem(document) ? Object.entries(document) : [];
  if (entries.length < 2 || !entries.every(([, value]) => isItem(value))) return undefined;
  return entries.map(([id, value]) => ({ id, ...(value as Item) }));
}

/** As GeoJSON of 2008 declares it, or an ArcGIS service. */
function crsOf(document: unknown): string | undefined {
  const { crs, spatialReference } = isItem(document) ? document : ({} as Item);
  if (isItem(crs) && isItem(crs.properties) && typeof crs.properties.name === "string") return crs.properties.name;
  const code = isItem(spatialReference) ? (spatialReference.latestWkid ?? spatialReference.wkid) : undefined;
  return typeof code === "number" ? `EPSG:${code}` : undefined;
}

function fieldsOf(item: Item): [string, unknown][] {
  if (!isFeature(item)) return spread(item, "", DEPTH);
  const properties = isItem(item.properties) ? item.properties : {};
  const hasOwnId = Object.keys(properties).some((key) => key.toLowerCase() === "id");
  const id: [string, unknown][] = item.id === undefined || hasOwnId ? [] : [["id", item.id]];
  // A feature with nothing in it must not pass for an empty row.
  return [...id, ...spread(properties, "", DEPTH), ["geometry", item.geometry ?? "null"]];
}

/** `{ location: { lat } }` becomes the column `location.lat`. Geometries, distributions and opening hours stay whole. */
function spread(item: Item, prefix: string, depth: number): [string, unknown][] {
  return Object.entries(item).flatMap(([key, value]): [string, unknown][] => {
    const isWhole =
      !isItem(value) ||
      depth === 0 ||
      "coordinates" in value ||
      ["demand", "serviceSeconds", "openingHours"].includes(key);
    return isWhole ? [[prefix + key, value]] : spread(value, `${prefix}${key}.`, depth - 1);
  });
}

function cellOf(value: unknown): Cell {
  if (typeof value === "string" || typeof value === "number") return value;
  return value === null || value === undefined ? "" : JSON.stringify(value);
}

function isItem(value: unknown): value is Item {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isFeature(value: unknown): boolean {
  return isItem(value) && (value.type === "Feature" || ("geometry" in value && "properties" in value));
}
