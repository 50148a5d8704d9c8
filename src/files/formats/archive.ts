import { SaxesParser } from "saxes";
import yauzl from "yauzl";
import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS, megabytes } from "../limits.js";
import { FileError } from "../reading.js";
import type { FileSource } from "./content.js";

/** What to do with the XML of a part. Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The zip that a workbook is. Nothing is unpacked until it is scanned, and then only piece by piece. */
export interface Archive {
  sizeOf(part: string): number | undefined;
  /** Feeds a part to the visitor, and pauses after each piece of it. A part that is not there is empty. */
  scan(part: string, visitor: XmlVisitor): AsyncGenerator<void, void>;
  close(): void;
}

/** The sizes that the zip declares are checked here. yauzl stops a part that unpacks to more than it declared. */
export async function openArchive(source: FileSource, interpretation: Interpretation): Promise<Archive> {
  const damaged = (error: unknown): FileError =>
    error instanceof FileError ? error : interpretation.refusal(`the workbook is damaged: ${(error as Error).message}`);
  const zip = await openZip(source).catch((error: unknown) => Promise.reject(damaged(error)));
  const entries = new Map<string, yauzl.Entry>();
  try {
    if (zip.entryCount > FILE_LIMITS.workbookParts) {
      throw interpretation.refusal(`the workbook has more than ${FILE_LIMITS.workbookParts} parts, which is the limit`);
    }
    let unpacked = 0;
    for await (const entry of zip.eachEntry()) {
      entries.set(entry.fileName.toLowerCase(), entry);
      unpacked += entry.uncompressedSize;
    }
    if (unpacked > FILE_LIMITS.unpackedBytes) {
      throw interpretation.refusal(
        `the workbook unpacks to more than ${megabytes(FILE_LIMITS.unpackedBytes)}, which is the limit: save it as CSV`,
      );
    }
  } catch (error) {
    zip.close();
    throw damaged(error);
  }

  async function* scan(part: string, visitor: XmlVisitor): AsyncGenerator<void, void> {
    const entry = entries.get(part.toLowerCase());
    if (entry === undefined) return;
    try {
      const xml = xmlFeed(visitor);
      const decoder = new TextDecoder();
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        xml.write(decoder.decode(chunk as Buffer, { stream: true }));
        yield;
      }
      xml.end();
    } catch (error) {
      throw damaged(error);
    }
  }
  return { sizeOf: (part) => entries.get(part.toLowerCase())?.uncompressedSize, scan, close: () => zip.close() };
}

function openZip(source: FileSource): Promise<yauzl.ZipFile> {
  if (typeof source === "string") return yauzl.openPromise(source, { autoClose: false });
  return yauzl.fromBufferPromise(Buffer.from(source.buffer, source.byteOffset, source.length));
}

/** The parser holds on to a text or a tag until it ends, so one that never ends is stopped here. */
function xmlFeed(visitor: XmlVisitor): { write(piece: string): void; end(): void } {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let sinceTag = 0;
  let depth = 0;
  parser.on("opentag", ({ name, attributes }) => {
    sinceTag = 0;
    if (++depth > 100) throw new Error("its XML is nested too deeply");
    visitor.open?.(local(name), attributes);
  });
  parser.on("text", (text) => visitor.text?.(text));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("closetag", ({ name }) => {
    depth--;
    visitor.close?.(local(name));
  });
  return {
    write(piece) {
      if ((sinceTag += piece.length) > FILE_LIMITS.rowCharacters) throw new Error("a cell is far too long");
      parser.write(piece);
    },
    end: () => void parser.close(),
  };
}
