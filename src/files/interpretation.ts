import type { InputIssue } from "../model/input-error.js";
import type { Field, FileOptions, OptionStyle } from "./options.js";
import { FileError, type Reading } from "./reading.js";

export type OptionName = keyof Reading["choices"];

/** The reading of one file while it is under way: what the user said, what has been understood, and how to ask. */
export class Interpretation {
  readonly reading: Reading = { headers: [], columns: {}, choices: {}, rows: 0, warnings: [] };
  private readonly topicsWarnedOf = new Set<string>();

  constructor(
    readonly options: FileOptions,
    private readonly style: OptionStyle,
  ) {}

  /** The option as the user would type it, with each of the values in turn. */
  spell(option: OptionName, ...values: string[]): string {
    const name = this.nameOf(option);
    return values
      .map((value) => (this.style === "flags" ? `${name} ${forShell(value)}` : `${name}=${value}`))
      .join(" or ");
  }

  spellColumn(field: Field, header = "NAME"): string {
    return this.style === "flags" ? `--column ${forShell(`${field}=${header}`)}` : `columns.${field}=${header}`;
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
      ...(this.style === "query" && { field: option }),
      message,
    });
  }

  private nameOf(option: OptionName): string {
    return this.style === "flags" ? `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}` : option;
  }
}

function forShell(value: string): string {
  return /^[\p{L}\p{N}_=:.,-]+$/u.test(value) ? value : `'${value.replaceAll("'", String.raw`'\''`)}'`;
}
