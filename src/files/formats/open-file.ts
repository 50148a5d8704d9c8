import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS, megabytes, TOO_LARGE } from "../limits.js";
import { headOf, openContent, type FileSource } from "./content.js";
import { delimitedSheet } from "./delimited.js";
import { encodingOf, markedEncoding } from "./encoding.js";
import { parseJson } from "./json-text.js";
import { jsonSheets } from "./json.js";
import { mapFormatOf, mapSheets } from "./map-document.js";
import type { OpenFile } from "./sheet.js";
import { startOf, textOf } from "./text.js";

const START_CHARACTERS = 65_536;
const READABLE = "CSV, TSV, XLSX, GeoJSON, JSON, KML, KMZ, GPX or a zipped shapefile";

/** Files that people may take for a table, by their first bytes in hexadecimal. */
const OTHER_FORMATS: [string, string][] = [
  ["d0cf11e0", "it is an old Excel workbook (.xls), or one with a password: save it as XLSX or CSV, with none"],
  ["1f8b", "it is compressed with gzip: unpack it first"],
  ["25504446", `it is a PDF document: give the table as ${READABLE}`],
  ["0000270a", "it is one part of a shapefile: zip it together with its .dbf and .prj, and give the zip"],
];

/** Tells the format from the bytes, whatever the file is called. */
export async function openFile(source: FileSource, interpretation: Interpretation): Promise<OpenFile> {
  const { reading } = interpretation;
  const content = await openContent(source);
  if (content.size > FILE_LIMITS.bytes) throw interpretation.refusal(TOO_LARGE);
  const head = await headOf(content);
  const signature = head.toString("hex", 0, 4);
  if (signature.startsWith("504b03")) {
    const { openZip } = await import("./open-zip.js");
    return openZip(content.source, interpretation);
  }
  const other = OTHER_FORMATS.find(([start]) => signature.startsWith(start));
  if (other) throw interpretation.refusal(other[1]);
  if (/^--.*\r?\ncontent-disposition:/i.test(head.toString("latin1", 0, 200))) {
    throw interpretation.refusal("it is a form with a file in it: send the file itself, as curl --data-binary does");
  }
  if (!markedEncoding(head) && isBinary(head)) throw interpretation.refusal(`it is not a table: give ${READABLE}`);

  const checkSize = (what: string): void => {
    if (content.size <= FILE_LIMITS.documentBytes) return;
    throw interpretation.refusal(
      `${what} may be ${megabytes(FILE_LIMITS.documentBytes)} at most: give a larger file as CSV`,
    );
  };
  const mapFormat = mapFormatOf((await startOf(textOf(content, markedEncoding(head) ?? "utf-8"), 1)).trimStart());
  if (mapFormat !== undefined) {
    checkSize(mapFormat.toUpperCase());
    return { sheets: await mapSheets([content], mapFormat, interpretation) };
  }

  const text = textOf(content, await encodingOf(content, interpretation));
  const start = (await startOf(text, START_CHARACTERS)).trimStart();
  if (start === "") throw interpretation.refusal("the file is empty");
  if (/^<([?!]|[a-z][\w:]*[^>,;]*>\s*<)/i.test(start))
    throw interpretation.refusal(`it is a web page or XML: give the table as ${READABLE}`);
  if (!/^(\/\/.*\n\s*|```.*\n\s*)?(\{|\[\s*[[{\]])/.test(start)) {
    reading.format = "csv";
    return { sheets: [delimitedSheet(text, start, interpretation)] };
  }
  checkSize("JSON");
  const document = await parseJson(await startOf(text, Infinity), interpretation);
  return { sheets: jsonSheets(document, interpretation) };
}

/** Text has few control characters but tabs and line ends. Old exports pad it with zeros, which are let through. */
function isBinary(head: Buffer): boolean {
  return head.filter((byte) => byte > 0 && byte < 32 && (byte < 9 || byte > 13)).length > 1 + head.length / 50;
}
