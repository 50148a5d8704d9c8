import { NO_COLUMN, type Field, type FileOptions } from "../options.js";
import { matchColumns, type Names } from "./columns.js";

export type NamedColumns = NonNullable<FileOptions["columns"]>;

/** The columns that a user once chose, and the header of the file that they were chosen in. */
export interface ColumnChoices {
  headers: string[];
  columns: NamedColumns;
}

/**
 * The earlier choices, newest first, that hold for a file with these headers. A choice overruled a guess. So it holds
 * where the file has the chosen column, and offers no better guess than the one that was overruled.
 */
export function rememberedColumns(headers: string[], names: Names, earlier: readonly ColumnChoices[]): NamedColumns {
  if (earlier.length === 0) return {};
  const guesses = matchColumns(headers, names);
  const holds = (field: Field, chosen: string, before: string[]): boolean => {
    const guessed = (guesses.get(field)?.indexes ?? []).map((index) => headers[index]);
    const isSameFile = JSON.stringify(before) === JSON.stringify(headers);
    const isThere = chosen === NO_COLUMN ? guessed.length > 0 : matchNamed(field, chosen);
    return isSameFile || (isThere && guessed.every((header) => before.includes(header)));
  };
  // A column's number means nothing under another header.
  const matchNamed = (field: Field, chosen: string): boolean =>
    headers.includes(chosen) ||
    (!/^\d+$/.test(chosen) && matchColumns(headers, { [field]: [] }, { [field]: chosen }).size > 0);

  const held = earlier.flatMap((choices) =>
    (Object.entries(choices.columns) as [Field, string][]).filter(
      ([field, chosen]) => field in names && holds(field, chosen, choices.headers),
    ),
  );
  return Object.fromEntries(held.toReversed());
}
