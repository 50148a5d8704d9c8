import type { Cell } from "../formats/sheet.js";
import { BadCell, quoted } from "./bad-cell.js";

const PLAIN = /^[!-~]*$/;
const NO_VALUE = /^(|-+|[–—?]|n\/?a\.?|#n\/[av]|nan|null|none|nil|\\n|k\. ?a\.|n\.[dc]\.|unknown|unbekannt|inconnu)$/i;
const YES = new Set("1 true t yes y x ✓ ✔ ja j wahr oui vrai si vero verdadero sim waar tak ano kylla".split(" "));
const NO = new Set("0 false f no n nein falsch non faux falso nao nee onwaar nie ne nej nei ei".split(" "));

/** The cell on one line, without what cannot be seen: padding, control characters, zero-width spaces. */
export function textIn(cell: Cell): string {
  const text = String(cell);
  if (PLAIN.test(text)) return text;
  return text
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/\p{Cs}/gu, "\ufffd")
    .normalize("NFC")
    .trim();
}

/** For comparing words: lower case, without accents, and with full-width letters as plain ones. */
export function folded(text: string): string {
  const spelled: Record<string, string> = { ß: "ss", ø: "o", æ: "ae", œ: "oe", ł: "l" };
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[ßøæœł]/g, (letter) => spelled[letter]);
}

/** The words of a name, folded, whether it is written with spaces, with underscores or in camel case. */
export function wordsIn(name: string): string[] {
  return folded(name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/[a-z\d]+/g) ?? [];
}

export function isBlank(cell: Cell): boolean {
  return cell === "" || textIn(cell) === "";
}

/** Blank, or one of the ways in which people and programs write that there is no value. */
export function hasNoValue(cell: Cell): boolean {
  return typeof cell === "string" && NO_VALUE.test(textIn(cell));
}

export function yesOrNoIn(cell: Cell): boolean {
  const word = folded(textIn(cell)).replace(/\.0*$/, "");
  if (YES.has(word)) return true;
  if (NO.has(word) || hasNoValue(cell)) return false;
  throw new BadCell(`${quoted(cell)} is neither yes nor no`);
}

/** Tags or skills: a JSON list, or words set apart by commas, semicolons or bars. */
export function labelsIn(cell: Cell): string[] {
  const text = textIn(cell);
  const labels = text.startsWith("[") ? jsonIn(text) : text.split(/[,;|]/);
  const isLabel = (label: unknown): label is Cell => typeof label === "string" || typeof label === "number";
  if (!Array.isArray(labels) || !labels.every(isLabel)) throw new BadCell(`${quoted(cell)} is not a list of words`);
  return [...new Set(labels.map(textIn))].filter((label) => label !== "");
}

export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new BadCell(`${quoted(text)} is not valid JSON`);
  }
}
