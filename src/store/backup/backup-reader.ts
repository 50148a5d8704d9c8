import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { InputError } from "../../model/input-error.js";
import { BACKUP_FORMAT_VERSION, END_OF_TABLE, headerSchema, signatureSchema, type Header } from "./format.js";

const NEWLINE = 0x0a;
const BATCH_BYTES = 64 * 1024;
/** Far above any real header. It keeps a large file of another kind from being read whole. */
const HEADER_LIMIT_BYTES = 4 * 1024 * 1024;

const NOT_A_BACKUP = "This is not a quotaroute backup.";
const DAMAGED = "The backup is damaged or cut short. Nothing was restored.";

export interface BackupReader {
  header: Header;
  /** The next table's rows, in batches. */
  nextTable(): AsyncGenerator<Buffer>;
  /** Reads on to gzip's checksum, which comes last. */
  finish(): Promise<void>;
}

export async function openBackup(source: Readable): Promise<BackupReader> {
  // The pipeline passes an error on to the reader of the last stream.
  const lines = linesOf(pipeline(source, createGunzip(), () => undefined));

  async function nextLine(complaint: string): Promise<Buffer | undefined> {
    try {
      return (await lines.next()).value;
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code?.startsWith("Z_") ? new InputError({ message: complaint }) : error;
    }
  }

  return {
    header: parseHeader(await nextLine("This is not a quotaroute backup, or it is damaged or cut short.")),

    async *nextTable() {
      let [batch, bytes]: [Buffer[], number] = [[], 0];
      for (let line = await nextLine(DAMAGED); !line?.equals(END_OF_TABLE); line = await nextLine(DAMAGED)) {
        if (line === undefined) throw new InputError({ message: DAMAGED });
        batch.push(line);
        bytes += line.length;
        if (bytes < BATCH_BYTES) continue;
        yield Buffer.concat(batch);
        [batch, bytes] = [[], 0];
      }
      yield Buffer.concat(batch);
    },

    async finish() {
      if ((await nextLine(DAMAGED)) !== undefined) throw new InputError({ message: DAMAGED });
    },
  };
}

function parseHeader(line: Buffer | undefined): Header {
  let json: unknown;
  try {
    json = JSON.parse(String(line));
  } catch {
    throw new InputError({ message: NOT_A_BACKUP });
  }
  const version = signatureSchema.safeParse(json).data?.formatVersion;
  if (version === undefined) throw new InputError({ message: NOT_A_BACKUP });
  if (version > BACKUP_FORMAT_VERSION) {
    throw new InputError({ message: `The backup has format ${version}, from a newer release. Upgrade quotaroute.` });
  }
  const header = headerSchema.safeParse(json).data;
  if (header === undefined) throw new InputError({ message: DAMAGED });
  return header;
}

/** Splits bytes, not text: a row may be tens of megabytes, and may hold U+2028, at which `readline` would break it. */
async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, undefined> {
  let begun: Buffer[] = [];
  let headerBytesLeft = HEADER_LIMIT_BYTES;
  for await (const chunk of chunks) {
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start) + 1) > 0; start = end) {
      yield begun.length === 0 ? chunk.subarray(start, end) : Buffer.concat([...begun, chunk.subarray(start, end)]);
      begun = [];
      headerBytesLeft = Infinity;
    }
    if (start < chunk.length) begun.push(chunk.subarray(start));
    if ((headerBytesLeft -= chunk.length) < 0) throw new InputError({ message: NOT_A_BACKUP });
  }
}
