import { z } from "zod";

/** Lets what a GET gave be sent back in a PUT, by dropping the fields that only the service writes. */
export function ignoring<Output>(readOnly: readonly string[], schema: z.ZodType<Output>): z.ZodType<Output> {
  return z.preprocess((body) => {
    if (typeof body !== "object" || body === null || Array.isArray(body)) return body;
    return Object.fromEntries(Object.entries(body).filter(([field]) => !readOnly.includes(field)));
  }, schema);
}
