import { setImmediate as nextTurn } from "node:timers/promises";
import iconv from "iconv-lite";
import type { Interpretation } from "../interpretation.js";
import { openContent } from "./content.js";
import { decodeAll, encodingOf } from "./encoding.js";
import { parseDbf } from "./shpjs.js";

/** The table's own header, and then each field's, take this many. */
const BLOCK_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
/** Some milliseconds of work, after which a server gets to answer other requests. */
const CELLS_PER_BATCH = 2_000;
/** A code page with a letter for each byte, but for one no-break space. A control character stands in for that. */
const LOSSLESS = { encoding: "ibm866", space: 0xff, standIn: 0x01 };

type Fields = Record<string, unknown>;

/** A shapefile's table, with undefined for each row that is marked as deleted. Empty: it does not have `count` rows. */
export async function dbaseRecords(
  dbf: Buffer,
  count: number,
  cpg: string,
  interpretation: Interpretation,
): Promise<(Fields | undefined)[]> {
  if (dbf.length < BLOCK_BYTES || dbf.readUInt32LE(4) !== count) return [];
  const [start, width] = [dbf.readUInt16LE(8), dbf.readUInt16LE(10)];
  let end = BLOCK_BYTES;
  while (end < start && dbf[end] !== END_OF_FIELDS) end += BLOCK_BYTES;
  const fields = end / BLOCK_BYTES - 1;
  if (end >= start || width <= fields || start + count * width > dbf.length) return [];

  const body = dbf.subarray(start, start + count * width);
  const encoding = await encodingOf(await openContent(body), interpretation, codePageIn(cpg));
  // The library trims text and knows few code pages, so it is made to hand over the bytes as they are.
  replaceBytes(body, LOSSLESS.space, LOSSLESS.standIn);
  const decoded = (text: string): string =>
    /^[ -~]*$/.test(text)
      ? text
      : decodeAll(replaceBytes(iconv.encode(text, LOSSLESS.encoding), LOSSLESS.standIn, LOSSLESS.space), encoding);
  const fieldsOf = (record: Fields): Fields =>
    Object.fromEntries(
      Object.entries(record).map(([key, value]) => [
        decoded(key),
        typeof value === "string" ? decoded(value) : cellOf(value),
      ]),
    );

  const records: (Fields | undefined)[] = [];
  while (records.length < count) {
    const rows = Math.min(count - records.length, Math.ceil(CELLS_PER_BATCH / (fields + 1)));
    const batch = Buffer.concat([
      dbf.subarray(0, end + 1),
      body.subarray(records.length * width, (records.length + rows) * width),
    ]);
    batch.writeUInt32LE(rows, 4);
    batch.writeUInt16LE(end + 1, 8);
    for (const record of parseDbf(batch, LOSSLESS.encoding)) {
      records.push(body[records.length * width] === DELETED ? undefined : fieldsOf(record));
    }
    await nextTurn();
  }
  return records;
}

/** A .cpg says "UTF-8", "1252", "ANSI 1252" or "88591". */
function codePageIn(cpg: string): string {
  const named = cpg.trim().replace(/^(ansi|oem) /i, "");
  return named.replace(/^8859-?/, "iso-8859-").replace(/^\d+$/, "cp$&");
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
