import type { z } from "zod";
import { complaintOf } from "../../model/complaint.js";
import type { Cell } from "../formats/sheet.js";

const SHOWN_CHARACTERS = 60;

/** One cell cannot be read. Its row is listed, and reading goes on so that the user can mend many rows at once. */
export class BadCell extends Error {
  /** Filled in by whoever knows which column was being read. */
  column?: string;
}

/** What is wrong with the cell that `read` reads, if anything. */
export function faultOf(read: () => unknown): BadCell | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof BadCell) return error;
    throw error;
  }
}

/** The value that was read from a cell, if the schema takes it. */
export function checked<Value>(schema: z.ZodType<Value>, value: unknown, cell: Cell): Value {
  const result = schema.safeParse(value, { error: complaintOf });
  if (!result.success) throw new BadCell(`${quoted(cell)} will not do: it ${result.error.issues[0].message}`);
  return result.data;
}

/** A cell as a message quotes it. */
export function quoted(cell: Cell): string {
  const text = String(cell)
    .trim()
    .replace(/\p{Cc}+/gu, " ");
  return `"${text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text}"`;
}
