import { PROBLEM_LIMITS } from "../../model/limits.js";
import type { Cell } from "../formats/sheet.js";
import type { Interpretation } from "../interpretation.js";
import { BadCell, quoted } from "./bad-cell.js";
import { Convention, type Meanings } from "./convention.js";
import { textIn } from "./text.js";

type Mark = "point" | "comma";

const WHOLE = /^\d{1,15}$/;
const WITH_POINT =
  /^[+-]?(?=\.?\d)(\d*|[1-9]\d{0,2}(,\d{2})*(,\d{3})+|[1-9]\d{0,2}([ '’]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?=,?\d)(\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i;
const UNIT = /^(.*\d) ?(kgs?|g|t|lbs?|l|m3|%|pcs?|stk|st|units?|items?|bags?|bikes?|kwh|[€$£])\.?$/i;

/** Reads a file's numbers by the one decimal mark that it uses. */
export class NumberReader {
  readonly convention: Convention<Mark>;
  private unit: string | undefined;

  constructor(private readonly interpretation: Interpretation) {
    this.convention = new Convention<Mark>({
      given: interpretation.options.decimal,
      habitsOf: (cell) =>
        typeof cell === "number" ? [] : [...meaningsOf(plain(cell).replace(/(?<=\d) ?[^\d ]+$/, "")).keys()],
      assume: (cell, row) => this.assume(cell, row),
      describe: (mark) => `the decimal ${mark} that this file is read with`,
      onSettled: (mark) => (interpretation.reading.choices.decimal = mark),
    });
  }

  /** A quantity, with the same unit beside each number or none. `understood` is a unit that the caller allows for. */
  amountIn(cell: Cell, understood?: string): number {
    if (typeof cell === "number") return checked(cell, cell);
    if (WHOLE.test(cell)) return +cell;
    const text = plain(cell);
    const [, digits = text, unit] = UNIT.exec(text) ?? [];
    if (unit !== undefined && unit !== understood) this.noteUnit(cell, unit.toLowerCase().replace(/s$/, ""));
    const meanings = meaningsOf(digits);
    if (meanings.size === 0) throw new BadCell(`${quoted(cell)} is not a number`);
    return checked(this.convention.choose(cell, meanings), cell);
  }

  private noteUnit(cell: Cell, unit: string): void {
    this.unit ??= unit;
    if (unit !== this.unit) throw new BadCell(`${quoted(cell)} is in ${unit}, and other rows are in ${this.unit}`);
    this.interpretation.warn(`The numbers marked "${unit}" were taken as they stand, and not converted.`);
  }

  /** Where commas part the cells, or the format is JSON, the point is the decimal mark unless the file shows otherwise. */
  private assume(cell: Cell, row: number): Mark {
    const { interpretation } = this;
    const { format, choices } = interpretation.reading;
    const meanings = [...meaningsOf(plain(cell).replace(/[^\d]+$/, "")).values()].join(" or ");
    const pointIsUsual = choices.separator === "comma" || format === "json" || format === "geojson";
    if (pointIsUsual && String(cell).includes(".") && !this.convention.isContradicted) {
      const other = interpretation.words.ask("decimal", "comma");
      interpretation.warn(`The point in ${quoted(cell)} was read as a decimal point. If it marks thousands, ${other}.`);
      return "point";
    }
    const why = this.convention.isContradicted ? "the file uses both decimal marks" : "no other number shows which";
    const fix = interpretation.words.ask("decimal", "point", "comma");
    throw interpretation.question("decimal", `${quoted(cell)} may be ${meanings}, and ${why}: ${fix}`, row);
  }
}

/** Enough to tell a column of numbers from one of words, before the file's decimal mark is known. */
export function checkNumber(cell: Cell): void {
  if (!/^[\d.,]/.test(textIn(cell))) throw new BadCell(`${quoted(cell)} is not a number`);
}

/** What the text would be with a decimal point, and with a decimal comma. */
export function meaningsOf(text: string): Meanings<Mark, number> {
  const meanings: Meanings<Mark, number> = new Map();
  if (WITH_POINT.test(text)) meanings.set("point", +text.replace(/[, '’]/g, ""));
  if (WITH_COMMA.test(text)) meanings.set("comma", +text.replace(/[. '’]/g, "").replace(",", "."));
  return meanings;
}

/** With full-width digits, no-break spaces and the typographic minus as their plain kin. */
export function plain(cell: Cell): string {
  const text = textIn(cell);
  return /^[ -~]*$/.test(text) ? text : text.normalize("NFKC").replace(/[−–]/g, "-");
}

function checked(value: number, cell: Cell): number {
  if (value < 0) throw new BadCell(`${quoted(cell)} is negative`);
  if (value > PROBLEM_LIMITS.amount)
    throw new BadCell(`${quoted(cell)} is above the limit of ${PROBLEM_LIMITS.amount}`);
  return Math.abs(value);
}
