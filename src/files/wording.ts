import { FIELD_LABELS, NO_COLUMN_LABEL, OPTION_LABELS } from "./labels.js";
import { NO_COLUMN, type Field, type OptionName } from "./options.js";

/** How a message tells the user what to do, in the terms of the place where they give their options. */
export interface Wording {
  /** "give --date-order dmy or --date-order mdy". With no value, it is for the user to find one. */
  ask(option: OptionName, ...values: string[]): string;
  /** Follows what `ask` says, for an option that goes with it. */
  askToo(option: OptionName, value: string): string;
  askColumn(field: Field, ...headers: string[]): string;
  /** A choice of column, as the user made it. */
  chosen(field: Field, header: string): string;
  nameOf(field: Field): string;
  /** How to say that a history's values are the lengths of jobs. */
  askForJobs: string;
}

export type OptionStyle = "flags" | "query" | "library" | "page";

const either = (values: string[], spell: (value: string) => string): string =>
  (values.length > 0 ? values : ["NAME"]).map(spell).join(" or ");

/** For programs and those who write them, who know the fields by their own names. */
function typed(
  option: (name: OptionName, value: string) => string,
  column: (field: Field, header: string) => string,
  forJobs: string,
): Wording {
  return {
    ask: (name, ...values) => `give ${either(values, (value) => option(name, value))}`,
    askColumn: (field, ...headers) => `give ${either(headers, (header) => column(field, header))}`,
    askToo: (name, value) => `with ${option(name, value)}`,
    chosen: column,
    nameOf: (field) => field,
    askForJobs: `give ${forJobs}`,
  };
}

const ON_THE_PAGE: Wording = {
  ask(option, ...values) {
    const { label, choices } = OPTION_LABELS[option];
    if (values.length === 0) return `fill in “${label}”`;
    return `set “${label}” to ${either(values, (value) => `“${choices?.[value] ?? value}”`)}`;
  },
  askColumn(field, ...headers) {
    if (headers.length === 0) return `choose a column for “${FIELD_LABELS[field]}”`;
    const spell = (header: string): string => `“${header === NO_COLUMN ? NO_COLUMN_LABEL : header}”`;
    return `set “${FIELD_LABELS[field]}” to ${either(headers, spell)}`;
  },
  askToo: (option, value) => `and ${ON_THE_PAGE.ask(option, value)}`,
  chosen: (_, header) => `“${header}”`,
  nameOf: (field) => FIELD_LABELS[field].toLowerCase(),
  askForJobs: "choose “Job times” above",
};

export const WORDINGS: Record<OptionStyle, Wording> = {
  flags: typed(
    (name, value) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} ${forShell(value)}`,
    (field, header) => `--column ${forShell(`${field}=${header}`)}`,
    "--complete JOBS",
  ),
  query: typed(
    (name, value) => `${name}=${value}`,
    (field, header) => `columns.${field}=${header}`,
    "measure=serviceSeconds",
  ),
  library: typed(
    (name, value) => `${name}: ${JSON.stringify(value)}`,
    (field, header) => `columns: { ${field}: ${JSON.stringify(header)} }`,
    'measure: "serviceSeconds"',
  ),
  page: ON_THE_PAGE,
};

function forShell(value: string): string {
  return /^[\p{L}\p{N}_=:.,-]+$/u.test(value) ? value : `'${value.replaceAll("'", String.raw`'\''`)}'`;
}
