import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS, megabytes } from "../limits.js";
import type { Archive } from "./archive.js";
import { mergesIn, type Merges } from "./merged-cells.js";
import { numberStyleOf, type NumberStyle } from "./number-style.js";
import type { Sheet } from "./sheet.js";
import { worksheetBatches, type WorkbookTables } from "./worksheet.js";
import type { XmlVisitor } from "./xml-feed.js";

/** An XLSX workbook (ECMA-376). Its sheets are streamed, which no ready-made reader with a light footprint does. */
export async function openWorkbook(archive: Archive, interpretation: Interpretation): Promise<Sheet[]> {
  const read = (part: string, visitor: XmlVisitor): Promise<void> => readWhole(archive, part, visitor, interpretation);
  const parts = await partsOf(read);
  const partOfType = (type: string): string => parts.find((part) => part.type.endsWith(type))?.path ?? "";
  const { listed, isFrom1904 } = await contentsOf(read);
  const tables: WorkbookTables = {
    texts: await textsOf(read, partOfType("/sharedStrings")),
    styles: await stylesOf(read, partOfType("/styles")),
    isFrom1904,
  };
  return listed.map(({ name, id }): Sheet => {
    const path = parts.find((part) => part.id === id)?.path ?? "";
    let merges: Promise<Merges> | undefined;
    return { name, batches: () => worksheetBatches(archive, path, tables, (merges ??= mergesIn(archive, path))) };
  });
}

type ReadPart = (part: string, visitor: XmlVisitor) => Promise<void>;

async function readWhole(
  archive: Archive,
  part: string,
  visitor: XmlVisitor,
  interpretation: Interpretation,
): Promise<void> {
  if ((archive.sizeOf(part) ?? 0) > FILE_LIMITS.workbookTextBytes) {
    const limit = megabytes(FILE_LIMITS.workbookTextBytes);
    throw interpretation.refusal(
      `the workbook's ${part} unpacks to more than ${limit}, which is the limit: save it as CSV`,
    );
  }
  const pieces = archive.scan(part, visitor);
  while (!(await pieces.next()).done);
}

async function partsOf(read: ReadPart): Promise<{ id: string; type: string; path: string }[]> {
  const parts: { id: string; type: string; path: string }[] = [];
  await read("xl/_rels/workbook.xml.rels", {
    open(name, { Id: id = "", Type: type = "", Target: target = "" }) {
      if (name === "Relationship")
        parts.push({ id, type, path: target.startsWith("/") ? target.slice(1) : `xl/${target}` });
    },
  });
  return parts;
}

async function contentsOf(read: ReadPart): Promise<{ listed: { name: string; id?: string }[]; isFrom1904: boolean }> {
  const listed: { name: string; id?: string }[] = [];
  let isFrom1904 = false;
  await read("xl/workbook.xml", {
    open(name, attributes) {
      if (name === "workbookPr") isFrom1904 = attributes.date1904 === "1" || attributes.date1904 === "true";
      if (name !== "sheet" || (attributes.state ?? "visible") !== "visible") return;
      if (listed.length >= FILE_LIMITS.zipParts) throw new Error("it lists more sheets than it has");
      listed.push({
        name: attributes.name ?? "",
        id: Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1],
      });
    },
  });
  return { listed, isFrom1904 };
}

/** A text may come in several runs, and with a phonetic guide (`rPh`) that is no part of it. */
async function textsOf(read: ReadPart, part: string): Promise<string[]> {
  const texts: string[] = [];
  let inText = false;
  let inGuide = false;
  await read(part, {
    open(name) {
      if (name === "si") texts.push("");
      if (name === "rPh") inGuide = true;
      inText = name === "t" && !inGuide;
    },
    text(text) {
      if (inText) texts[texts.length - 1] += text;
    },
    close(name) {
      if (name === "rPh") inGuide = false;
      inText = false;
    },
  });
  return texts;
}

async function stylesOf(read: ReadPart, part: string): Promise<NumberStyle[]> {
  const codes = new Map<number, string | undefined>();
  const styles: NumberStyle[] = [];
  let inCellStyles = false;
  await read(part, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId ?? 0);
      if (name === "numFmt") codes.set(id, formatCode);
      if (name === "cellXfs") inCellStyles = true;
      if (name === "xf" && inCellStyles) styles.push(numberStyleOf(id, codes.get(id)));
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return styles;
}
