import type { Request, Response } from "express";
import { bytesReader } from "./read-bytes.js";

const utf8 = new TextDecoder("utf-8", { fatal: true });

/**
 * Prepares to read JSON bodies of up to `limit` bytes, where no body is `{}`. The content type is not looked at:
 * `curl -d` labels JSON as a form, some clients claim a charset unasked, and no browser adds a bearer key by itself.
 */
export function jsonReader(limit: number): (request: Request, response: Response) => Promise<unknown> {
  const readBytes = bytesReader(limit);
  return async (request, response) => {
    const bytes = await readBytes(request, response);
    try {
      return bytes.length > 0 ? (JSON.parse(utf8.decode(bytes)) as unknown) : {};
    } catch (error) {
      const fault =
        error instanceof SyntaxError ? `is not JSON: ${error.message}` : "is not in UTF-8, as JSON must be.";
      throw Object.assign(new Error(`The body ${fault}`), { status: 400 });
    }
  };
}
