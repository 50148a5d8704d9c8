import { createReadStream } from "node:fs";
import type { ParseError } from "jsonc-parser";
import { InputError } from "../model/input-error.js";

/** Room for a full matrix of about 6,000 sites, and half of the longest string that Node can hold. */
const MAX_MEGABYTES = 256;

const READ_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "is a folder, not a file",
  EACCES: "may not be read by this user",
};

/** Reads a JSON file, or standard input for `-`, and checks it. A complaint names the file. */
export async function readJsonFile<T>(file: string, check: (input: unknown) => T | Promise<T>): Promise<T> {
  try {
    return await check(await parseJson(decode(await bytesOf(file))));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError({ field: file === "-" ? "standard input" : file, message: error.message });
  }
}

async function bytesOf(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (file === "-" ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MAX_MEGABYTES * 2 ** 20) throw new Error(`is larger than ${MAX_MEGABYTES} MB`);
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError({ message: READ_FAULTS[code] ?? message });
  }
  return Buffer.concat(chunks);
}

/** JSON begins with an ASCII character, so UTF-16 shows in its first two bytes even with no byte-order mark. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError({ message: "is not text in UTF-8 or UTF-16: save it as UTF-8" });
  }
}

/** A file that a person wrote may have comments and trailing commas. The slower parser also says where a fault is. */
async function parseJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === "") throw new InputError({ message: "is empty" });
  }
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const faults: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, faults, { allowTrailingComma: true });
  } catch {
    throw new InputError({ message: "is not JSON: its brackets are nested too deeply" });
  }
  if (faults.length === 0) return value;
  const lines = text.slice(0, faults[0].offset).split(/\r\n|\r|\n/);
  const fault = printParseErrorCode(faults[0].error).replace(/\B[A-Z]/g, " $&");
  const where = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  throw new InputError({ message: `is not JSON: ${fault.toLowerCase()} at ${where}` });
}
