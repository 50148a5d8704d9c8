import type { Cell } from "../formats/sheet.js";

const SHOWN_CHARACTERS = 60;

/** One cell cannot be read. Its row is listed, and reading goes on so that the user can mend many rows at once. */
export class BadCell extends Error {
  /** Filled in by whoever knows which column was being read. */
  column?: string;
}

/** A cell as a message quotes it. */
export function quoted(cell: Cell): string {
  const text = String(cell)
    .trim()
    .replace(/\p{Cc}+/gu, " ");
  return `"${text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text}"`;
}
