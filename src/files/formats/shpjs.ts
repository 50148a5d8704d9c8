import * as shpjs from "shpjs";

/** The library's published types describe its default export, which lacks these two. */
export const { parseDbf, parseShp } = shpjs as unknown as {
  parseDbf: (dbf: Buffer, encoding: string) => Record<string, unknown>[];
  parseShp: (shp: Buffer) => ({ type: string } | null)[];
};
