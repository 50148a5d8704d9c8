import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import { InputError } from "../../model/input-error.js";

/** A file's path, or its bytes. */
export type FileSource = string | Uint8Array;

/** About a thousand rows: a few milliseconds of work, after which a server gets to answer other requests. */
const CHUNK_BYTES = 16_384;

/** Bytes that can be read more than once without being held in memory. */
export interface Content {
  source: FileSource;
  size: number;
  chunks(): AsyncIterable<Buffer>;
}

export async function openContent(source: FileSource): Promise<Content> {
  if (typeof source !== "string") return { source, size: source.length, chunks: () => slices(source) };
  try {
    const stats = await stat(source);
    // A pipe can be read only once.
    if (!stats.isFile()) return await openContent(await readFile(source));
    return { source, size: stats.size, chunks: () => createReadStream(source, { highWaterMark: CHUNK_BYTES }) };
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    const reasons: Record<string, string> = { ENOENT: "there is no such file", EISDIR: "it is a folder, not a file" };
    throw new InputError({ message: reasons[code] ?? `it cannot be opened (${code})` });
  }
}

/** The first chunk, by which a format is told. */
export async function headOf(content: Content): Promise<Buffer> {
  for await (const chunk of content.chunks()) return chunk;
  return Buffer.alloc(0);
}

async function* slices(bytes: Uint8Array): AsyncGenerator<Buffer> {
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let start = 0; start < whole.length; start += CHUNK_BYTES) {
    yield whole.subarray(start, start + CHUNK_BYTES);
    await nextTurn();
  }
}
