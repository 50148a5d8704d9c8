import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS } from "../limits.js";
import type { Cell, Row, Sheet } from "./sheet.js";

type Item = Record<string, unknown>;

const ROWS_PER_BATCH = 1_000;
/** How far below the top a list of items is looked for, and how far nested objects are spread into columns. */
const DEPTH = 3;

/** JSON, JSON Lines and GeoJSON. The keys become the header, as row 0, so that item 1 is row 1. */
export function jsonSheet(text: string, interpretation: Interpretation): Sheet {
  const document = parseJson(text, interpretation);
  const items = itemsOf(document, DEPTH) ?? [document];
  const isGeoJson = items.some(isFeature);
  interpretation.reading.format = isGeoJson ? "geojson" : "json";
  const declared =
    isItem(document) && isItem(document.crs) && isItem(document.crs.properties) && document.crs.properties.name;
  if (typeof declared === "string") interpretation.reading.choices.crs = declared;
  if (items.every(Array.isArray)) return inBatches(items, (list) => list.map(cellOf));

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

function inBatches<T>(items: T[], cellsOf: (item: T) => Cell[], header?: string[]): Sheet {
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

function parseJson(text: string, interpretation: Interpretation): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lines = text.split("\n").filter((line) => line.trim() !== "");
    const isJsonLines = lines.length > 1 && /^\s*\{.*\}\s*$/.test(lines[0]);
    if (!isJsonLines) throw interpretation.refusal(`it is not valid JSON: ${withLine(error as Error, text)}`);
    return lines.map((line, index): unknown => {
      try {
        return JSON.parse(line);
      } catch (cause) {
        throw interpretation.refusal({ row: index + 1, message: `is not valid JSON: ${(cause as Error).message}` });
      }
    });
  }
}

function withLine({ message }: Error, text: string): string {
  return message.replace(
    /at position (\d+).*/,
    (_, position: string) => `on line ${text.slice(0, +position).split("\n").length}`,
  );
}

/** Portals wrap their list: `features`, `records`, `data.stations`. The longest list of objects is taken to be it. */
function itemsOf(value: unknown, depth: number): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (!isItem(value) || isFeature(value) || depth === 0) return undefined;
  if (Array.isArray(value.features)) return value.features as unknown[];
  const lists = Object.values(value).map((inner) => itemsOf(inner, depth - 1) ?? []);
  return lists.filter((list) => isItem(list[0])).sort((a, b) => b.length - a.length)[0];
}

function fieldsOf(item: Item): [string, unknown][] {
  if (!isFeature(item)) return spread(item, "", DEPTH);
  const properties = isItem(item.properties) ? item.properties : {};
  const hasOwnId = Object.keys(properties).some((key) => key.toLowerCase() === "id");
  const id: [string, unknown][] = item.id === undefined || hasOwnId ? [] : [["id", item.id]];
  return [...id, ...spread(properties, "", DEPTH), ["geometry", item.geometry]];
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
  return isItem(value) && value.type === "Feature";
}
