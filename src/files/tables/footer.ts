import { folded, isBlank, textIn } from "../cells/text.js";
import type { Row } from "../formats/sheet.js";
import { NOTE_START, TOTAL_LABEL } from "./vocabulary.js";

/** What a row that cannot be read may be, if no data follows it. */
export function footerKindOf(row: Row): "a row of totals" | "a note" | undefined {
  if (isLabelledTotal(row)) return "a row of totals";
  const [first, ...others] = row.cells.filter((cell) => !isBlank(cell));
  return others.length === 0 && NOTE_START.test(textIn(first)) ? "a note" : undefined;
}

export function isLabelledTotal({ cells }: Row): boolean {
  return cells.some((cell) => TOTAL_LABEL.test(folded(textIn(cell))));
}
