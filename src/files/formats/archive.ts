import { buffer } from "node:stream/consumers";
import yauzl from "yauzl";
import type { Interpretation } from "../interpretation.js";
import { FILE_LIMITS, megabytes } from "../limits.js";
import { FileError } from "../reading.js";
import type { FileSource } from "./content.js";
import { xmlFeed, type XmlVisitor } from "./xml-feed.js";

/** A zip. Nothing is unpacked until it is asked for. A part that is not there is empty. */
export interface Archive {
  parts: string[];
  sizeOf(part: string): number | undefined;
  pieces(part: string): AsyncGenerator<Buffer>;
  /** Unpacks parts whole, as long as all that have been stay within the limit for a document. */
  read(parts: string[]): Promise<Buffer[]>;
  /** Feeds a part to the visitor, and pauses after each piece of it. */
  scan(part: string, visitor: XmlVisitor): AsyncGenerator<void, void>;
  close(): void;
}

/** The sizes that the zip declares are checked here. yauzl stops a part that unpacks to more than it declared. */
export async function openArchive(source: FileSource, interpretation: Interpretation): Promise<Archive> {
  const damaged = (error: unknown): FileError =>
    error instanceof FileError
      ? error
      : interpretation.refusal(`the zip or workbook is damaged: ${(error as Error).message}`);
  const zip = await zipOf(source).catch((error: unknown) => Promise.reject(damaged(error)));
  const entries = new Map<string, yauzl.Entry>();
  try {
    if (zip.entryCount > FILE_LIMITS.zipParts) {
      throw interpretation.refusal(
        `the zip or workbook has more than ${FILE_LIMITS.zipParts} parts, which is the limit`,
      );
    }
    let unpacked = 0;
    for await (const entry of zip.eachEntry()) {
      entries.set(entry.fileName.toLowerCase(), entry);
      unpacked += entry.uncompressedSize;
    }
    if (unpacked > FILE_LIMITS.unpackedBytes) {
      throw interpretation.refusal(
        `the zip or workbook unpacks to more than ${megabytes(FILE_LIMITS.unpackedBytes)}, which is the limit: save it as CSV`,
      );
    }
  } catch (error) {
    zip.close();
    throw damaged(error);
  }

  const sizeOf = (part: string): number | undefined => entries.get(part.toLowerCase())?.uncompressedSize;

  async function* pieces(part: string): AsyncGenerator<Buffer> {
    const entry = entries.get(part.toLowerCase());
    try {
      if (entry !== undefined) yield* (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>;
    } catch (error) {
      throw damaged(error);
    }
  }

  let held = 0;
  async function read(parts: string[]): Promise<Buffer[]> {
    held += parts.reduce((sum, part) => sum + (sizeOf(part) ?? 0), 0);
    if (held > FILE_LIMITS.documentBytes) {
      const limit = megabytes(FILE_LIMITS.documentBytes);
      throw interpretation.refusal(`its map unpacks to more than ${limit}, which is the limit: give the sites as CSV`);
    }
    return Promise.all(parts.map((part) => buffer(pieces(part))));
  }

  async function* scan(part: string, visitor: XmlVisitor): AsyncGenerator<void, void> {
    if (sizeOf(part) === undefined) return;
    try {
      const xml = xmlFeed(visitor);
      const decoder = new TextDecoder();
      for await (const piece of pieces(part)) {
        xml.write(decoder.decode(piece, { stream: true }));
        yield;
      }
      xml.end();
    } catch (error) {
      throw damaged(error);
    }
  }

  const parts = [...entries.values()].map(({ fileName }) => fileName);
  return { parts, sizeOf, pieces, read, scan, close: () => zip.close() };
}

function zipOf(source: FileSource): Promise<yauzl.ZipFile> {
  if (typeof source === "string") return yauzl.openPromise(source, { autoClose: false });
  return yauzl.fromBufferPromise(Buffer.from(source.buffer, source.byteOffset, source.length));
}
