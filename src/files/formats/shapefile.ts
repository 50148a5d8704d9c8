import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS } from "../limits.js";
import type { Archive } from "./archive.js";
import { dbaseRecords } from "./dbase.js";
import { featureSheet } from "./json.js";
import type { Sheet } from "./sheet.js";
import { parseShp } from "./shpjs.js";

/** The shape types of the ESRI Shapefile Technical Description that are points: single or many, plain, Z or M. */
const POINT_TYPES = [0, 1, 8, 11, 18, 21, 28];
const SHP_HEADER_BYTES = 100;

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
  const count = shapesIn(shp);
  if (count === undefined) throw damaged("its .shp is cut short");
  if (!POINT_TYPES.includes(shp.readInt32LE(32))) {
    if (isOnly) throw interpretation.refusal("it holds no points, only lines or outlines");
    return { batches: () => [] };
  }
  if (count > FILE_LIMITS.mapPoints) {
    throw interpretation.refusal(
      `it has more than ${FILE_LIMITS.mapPoints.toLocaleString("en")} points, which is the limit`,
    );
  }
  if (dbf.length === 0)
    interpretation.warn(`The zip has no ${base}.dbf, which holds the sites' names and other columns.`);

  const table = dbf.length === 0 ? undefined : await dbaseRecords(dbf, count, cpg.toString("latin1"), interpretation);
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

/** Undefined: it is cut short. The library follows each record's stated length, wherever that leads. */
function shapesIn(shp: Buffer): number | undefined {
  let [offset, count] = [SHP_HEADER_BYTES, 0];
  for (; offset + 8 <= shp.length; count++) offset += 8 + 2 * shp.readUInt32BE(offset + 4);
  return offset <= shp.length ? count : undefined;
}
