import { promisify } from "node:util";
import express, { type Request, type Response } from "express";

/** Prepares to read bodies of up to `limit` bytes, whatever their content type. */
export function bytesReader(limit: number): (request: Request, response: Response) => Promise<Buffer> {
  const read = promisify(express.raw({ limit, type: () => true }));
  return async (request, response) => {
    await read(request, response);
    return (request.body as Buffer | undefined) ?? Buffer.alloc(0);
  };
}
