import type { InputIssue } from "../model/input-error.js";
import { FILE_LIMITS } from "./limits.js";
import type { Field, FileOptions, OptionName } from "./options.js";
import { FileError, type Reading } from "./reading.js";
import { WORDINGS, type OptionStyle, type Wording } from "./wording.js";

const ROWS_IN_WARNING = 20;

/** The reading of one file while it is under way: what the user said, what has been understood, and how to ask. */
export class Interpretation {
  readonly reading: Reading = { headers: [], columns: {}, unused: [], choices: {}, rows: 0, warnings: [] };
  readonly words: Wording;
  /** Rows that were refused for having no position can also be taken in without one. */
  couldWait = false;
  private readonly topicsWarnedOf = new Set<string>();
  private faults = 0;

  constructor(
    readonly options: FileOptions,
    private readonly style: OptionStyle,
  ) {
    this.words = WORDINGS[style];
  }

  /** Says it once, however many rows raise the same topic. */
  warn(message: string, topic = message): void {
    if (this.topicsWarnedOf.has(topic)) return;
    this.topicsWarnedOf.add(topic);
    this.reading.warnings.push(message);
  }

  refusal(issues: string | InputIssue | readonly InputIssue[]): FileError {
    return new FileError(typeof issues === "string" ? { message: issues } : issues, this.reading);
  }

  /** A refusal that an option settles. The API names the option as the field at fault, so that a page can offer it. */
  question(option: OptionName | `columns.${Field}`, message: string, row?: number): FileError {
    return this.refusal({
      ...(row !== undefined && { row }),
      ...(this.style !== "flags" && { field: option }),
      message,
    });
  }

  get skipsBadRows(): boolean {
    return this.options.badRows === "skip";
  }

  /** Refuses the file for these rows, unless the user has asked for such rows to be left out. */
  rejectRows(issues: readonly InputIssue[]): void {
    if (issues.length === 0) return;
    if (!this.skipsBadRows) throw this.refusalOfRows(issues.slice(0, FILE_LIMITS.issues));
    const skipped = (this.reading.skipped ??= []);
    skipped.push(...issues.slice(0, FILE_LIMITS.skippedListed - skipped.length));
    this.faults += issues.length;
  }

  /** The refusal of a file from which nothing is left: for its bad rows, if it had any. */
  nothingLeft(message: string): FileError {
    return this.refusal(this.reading.skipped?.slice(0, FILE_LIMITS.issues) ?? message);
  }

  warnOfSkippedRows(): void {
    const { skipped } = this.reading;
    if (skipped === undefined) return;
    const rows = [...new Set(skipped.map(({ row }) => row))];
    const more = rows.length > ROWS_IN_WARNING ? " and more" : "";
    this.warn(
      `Left out what could not be read, ${this.faults} in all, in ${rows.length > 1 ? "rows" : "row"} ` +
        `${rows.slice(0, ROWS_IN_WARNING).join(", ")}${more}.`,
    );
  }

  private refusalOfRows(issues: readonly InputIssue[]): FileError {
    const { words, couldWait, reading } = this;
    reading.remedies = couldWait ? ["missingPositions", "badRows"] : ["badRows"];
    const wait = couldWait ? `To take sites in without a position, ${words.ask("missingPositions", "wait")}. ` : "";
    return new FileError(
      issues,
      reading,
      `${wait}To take the other rows and list these, ${words.ask("badRows", "skip")}`,
    );
  }
}
