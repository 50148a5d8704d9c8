import { zipSync } from "fflate";
import iconv from "iconv-lite";

export interface Layer {
  /** x and y, or null for a record with no shape. */
  points: ([number, number] | null)[];
  /** Text, numbers, or dates as YYYYMMDD in a column whose name begins with DUE. */
  rows: Record<string, string | number>[];
  prj?: string;
  cpg?: string;
  encoding?: string;
  deletedRow?: number;
  /** 1 is for points, 5 for polygons. */
  shapeType?: number;
}

const FIELD_BYTES = 24;

/** The parts of a shapefile, after the ESRI Shapefile Technical Description. */
export function shapefileParts(name: string, layer: Layer): Record<string, Buffer> {
  const { prj, cpg } = layer;
  return {
    [`${name}.shp`]: shpOf(layer),
    [`${name}.dbf`]: dbfOf(layer),
    ...(prj && { [`${name}.prj`]: Buffer.from(prj) }),
    ...(cpg && { [`${name}.cpg`]: Buffer.from(cpg) }),
  };
}

export function zipped(parts: Record<string, Buffer>): Buffer {
  return Buffer.from(zipSync(parts));
}

function shpOf({ points, shapeType = 1 }: Layer): Buffer {
  const records = points.map((point, index) => {
    const record = Buffer.alloc(point ? 28 : 12);
    record.writeInt32BE(index + 1, 0);
    record.writeInt32BE((record.length - 8) / 2, 4);
    record.writeInt32LE(point ? 1 : 0, 8);
    point?.forEach((value, axis) => record.writeDoubleLE(value, 12 + 8 * axis));
    return record;
  });
  const file = Buffer.concat([Buffer.alloc(100), ...records]);
  file.writeInt32BE(9994, 0);
  file.writeInt32BE(file.length / 2, 24);
  file.writeInt32LE(1000, 28);
  file.writeInt32LE(shapeType, 32);
  return file;
}

function dbfOf({ rows, encoding = "utf-8", deletedRow }: Layer): Buffer {
  const names = Object.keys(rows[0]);
  const header = Buffer.alloc(32 * (names.length + 1) + 1);
  header[0] = 3;
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + FIELD_BYTES * names.length, 10);
  names.forEach((name, index) => {
    const at = 32 * (index + 1);
    header.write(name, at);
    header.write(name.startsWith("DUE") ? "D" : typeof rows[0][name] === "number" ? "N" : "C", at + 11);
    header[at + 16] = FIELD_BYTES;
  });
  header[header.length - 1] = 0x0d;
  const records = rows.map((row, index) => {
    const record = Buffer.alloc(1 + FIELD_BYTES * names.length, " ");
    if (index === deletedRow) record.write("*");
    names.forEach((name, at) => iconv.encode(String(row[name]), encoding).copy(record, 1 + FIELD_BYTES * at));
    return record;
  });
  return Buffer.concat([header, ...records]);
}
