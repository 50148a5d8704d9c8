import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Request } from "express";
import { FILE_LIMITS, TOO_LARGE } from "../files/limits.js";

/**
 * Keeps a request's body in a temporary file while `use` runs. The reader may need to go through it twice, and a slow
 * upload must not hold a transaction open.
 */
export async function withUpload<Result>(request: Request, use: (path: string) => Promise<Result>): Promise<Result> {
  if (Number(request.headers["content-length"]) > FILE_LIMITS.bytes) throw tooLarge(request);
  const folder = await mkdtemp(join(tmpdir(), "quotaroute-upload-"));
  try {
    const path = join(folder, "body");
    await pipeline(withinLimit(request), createWriteStream(path));
    return await use(path);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function* withinLimit(request: Request): AsyncGenerator<Buffer> {
  let bytes = 0;
  try {
    // The request must outlive a refusal, or the answer could not be sent.
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((bytes += chunk.length) > FILE_LIMITS.bytes) break;
      yield chunk;
    }
  } catch {
    throw clientFault(400, "The upload broke off, and nothing was imported.");
  }
  if (bytes > FILE_LIMITS.bytes) throw tooLarge(request);
}

/** The rest of the body is let run into the void, since many clients read no answer until they have sent it all. */
function tooLarge(request: Request): Error {
  request.resume();
  return clientFault(413, TOO_LARGE);
}

/** Marked with a status, as Express's own body parsers mark what the client got wrong. */
function clientFault(status: number, message: string): Error {
  return Object.assign(new Error(message), { status });
}
