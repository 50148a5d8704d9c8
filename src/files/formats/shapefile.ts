import iconv from "iconv-lite";
import * as shpjs from "shpjs";
import type { Interpretation } from "../interpretation.js";
import type { Archive } from "./archive.js";
import { openContent } from "./content.js";
import { decodeAll, encodingOf } from "./encoding.js";
import { featureSheet } from "./json.js";
import type { Sheet } from "./sheet.js";

/** The library's types describe its default export, which lacks these two. */
const { parseDbf, parseShp } = shpjs as unknown as {
  parseDbf: (dbf: Buffer, encoding: string) => Record<string, unknown>[];
  parseShp: (shp: Buffer) => ({ type: string } | null)[];
};

/** The shape types of the ESRI Shapefile Technical Description that are points: single or many, plain, Z or M. */
const POINT_TYPES = [0, 1, 8, 11, 18, 21, 28];
const SHP_HEADER_BYTES = 100;
/** A code page with a letter for each byte, but for one no-break space. A control character stands in for that. */
const LOSSLESS = { encoding: "ibm866", space: 0xff, standIn: 0x01 };
const DELETED = 0x2a;

/** Each shapefile in a zip is a sheet, and is unpacked when it is first looked at. */
export function shapefileSheets(archive: Archive, paths: string[], interpretation: Interpretation): Sheet[] {
  return paths.map((path) => {
    const base = path.slice(0, -".shp".length);
    let layer: Promise<Sheet> | undefined;
    const sheet: Sheet = {
      ...(paths.length > 1 && { name: base }),
      hasFeatures: true,
      async *batches() {
        const read = await (layer ??= layerOf(archive, base, paths.length === 1, interpretation));
        sheet.crs = read.crs;
        yield* read.batches();
      },
    };
    return sheet;
  });
}

async function layerOf(
  archive: Archive,
  base: string,
  isOnly: boolean,
  interpretation: Interpretation,
): Promise<Sheet> {
  const [shp, dbf, prj, cpg] = await archive.read(["shp", "dbf", "prj", "cpg"].map((ending) => `${base}.${ending}`));
  const damaged = (why: string): Error => interpretation.refusal(`the shapefile ${base} is damaged: ${why}`);
  if (!isWhole(shp)) throw damaged("its .shp is cut short");
  if (!POINT_TYPES.includes(shp.readInt32LE(32))) {
    if (isOnly) throw interpretation.refusal("it holds no points, only lines or outlines");
    return { batches: () => [] };
  }
  if (dbf.length === 0)
    interpretation.warn(`The zip has no ${base}.dbf, which holds the sites' names and other columns.`);

  const table = dbf.length === 0 ? undefined : await recordsOf(dbf, cpg.toString("latin1"), interpretation);
  let shapes: ReturnType<typeof parseShp>;
  try {
    shapes = parseShp(shp);
  } catch {
    throw damaged("its shapes cannot be read");
  }
  if (table && table.length !== shapes.length) throw damaged("its .dbf does not have a row for each shape");
  const features = shapes.flatMap((geometry, index) => {
    const properties = table ? table[index] : {};
    return properties ? { properties, geometry } : [];
  });
  return { ...featureSheet(features, interpretation), crs: prj.toString().trim() || undefined };
}

/** The library follows each record's stated length, wherever that leads. */
function isWhole(shp: Buffer): boolean {
  if (shp.length < SHP_HEADER_BYTES) return false;
  let offset = SHP_HEADER_BYTES;
  while (offset + 8 <= shp.length) offset += 8 + 2 * shp.readUInt32BE(offset + 4);
  return offset <= shp.length;
}

/** The rows of a dBASE table, with undefined for those marked as deleted. None at all, if it is cut short. */
async function recordsOf(
  dbf: Buffer,
  cpg: string,
  interpretation: Interpretation,
): Promise<(Record<string, unknown> | undefined)[]> {
  if (dbf.length < 32) return [];
  const [count, start, width] = [dbf.readUInt32LE(4), dbf.readUInt16LE(8), dbf.readUInt16LE(10)];
  if (width < 2 || start > dbf.length || start + count * width > dbf.length) return [];
  const body = dbf.subarray(start, start + count * width);
  const declared = cpg
    .trim()
    .replace(/^(?:ansi |oem )?(?:8859-?(\d+)|(\d+))$/i, (_, part?: string, page?: string) =>
      part === undefined ? `cp${page}` : `iso-8859-${part}`,
    );
  const encoding = await encodingOf(await openContent(body), interpretation, declared);
  // The library trims text and knows few code pages, so it is made to hand over the bytes as they are.
  replaceBytes(body, LOSSLESS.space, LOSSLESS.standIn);
  const decoded = (text: string): string =>
    decodeAll(replaceBytes(iconv.encode(text, LOSSLESS.encoding), LOSSLESS.standIn, LOSSLESS.space), encoding);
  return parseDbf(dbf, LOSSLESS.encoding).map((record, index) =>
    body[index * width] === DELETED
      ? undefined
      : Object.fromEntries(
          Object.entries(record).map(([key, value]) => [
            decoded(key),
            typeof value === "string" ? decoded(value) : cellOf(value),
          ]),
        ),
  );
}

function replaceBytes(bytes: Buffer, from: number, to: number): Buffer {
  for (let at = bytes.indexOf(from); at >= 0; at = bytes.indexOf(from, at + 1)) bytes[at] = to;
  return bytes;
}

/** The library makes an empty number NaN, and a date a time on this machine's clock. */
function cellOf(value: unknown): unknown {
  if (!(value instanceof Date)) return Number.isNaN(value) ? "" : value;
  const [year, month, day] = [value.getFullYear(), value.getMonth(), value.getDate()];
  return year >= 1900 ? new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10) : "";
}
