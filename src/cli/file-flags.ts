import { Option, type Command } from "commander";
import { fileOptionsSchema, HISTORY_FIELDS, SITE_FIELDS, type FileOptions } from "../files/options.js";
import { InputError } from "../model/input-error.js";

const { shape } = fileOptionsSchema;
const FIELDS: readonly string[] = [...SITE_FIELDS, ...HISTORY_FIELDS];

/** The flags that say how to read `--sites` and `--history`. All but the last hold for both files. */
export function addFileFlags(command: Command): Command {
  const choice = (flags: string, help: string, schema: { unwrap(): { options: string[] } }): Option =>
    new Option(flags, help).choices(schema.unwrap().options);
  const gather = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  const options = [
    choice("--unit <unit>", "of durations whose column states none", shape.unit),
    choice("--missing <meaning>", "of a day with no row for a site (default: unknown)", shape.missing),
    new Option("--column <field=name>", "the column for a field, as in lat=Breite; may be repeated").argParser(gather),
    choice(
      "--unknown-sites <action>",
      "for history of sites that are not listed (default: refuse)",
      shape.unknownSites,
    ),
    choice("--bad-rows <action>", "skip: take the other rows, and list these (default: refuse)", shape.badRows),
    choice("--values <kind>", "of the history: amounts taken, or a sensor's, in the unit or in percent", shape.values),
    choice("--date-order <order>", "of a date such as 01/02/03", shape.dateOrder),
    choice("--decimal <mark>", "the decimal mark, where 1.234 could be read both ways", shape.decimal),
    choice("--coordinates <order>", "whether lat and lon are swapped", shape.coordinates),
    new Option("--crs <code>", "the projection of coordinates in metres, as in EPSG:25832"),
    new Option("--encoding <name>", "of a file that is not UTF-8, as in windows-1250"),
    choice("--separator <name>", "between the cells", shape.separator),
    new Option("--sheet <name>", "the sheet of a workbook to read"),
    new Option("--history-sheet <name>", "the history's sheet, where it is not the same"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Reading the files:"));
  return command;
}

/** Picks the file options out of all that commander has parsed. */
export function fileOptionsFrom(flags: object, file: "sites" | "history" = "sites"): FileOptions {
  const { column = [], historySheet } = flags as { column?: string[]; historySheet?: string };
  const given = Object.entries(flags).filter(([name]) => name in shape);
  return {
    ...Object.fromEntries(given),
    ...(file === "history" && historySheet !== undefined && { sheet: historySheet }),
    columns: Object.fromEntries(column.map(fieldAndColumn)),
  };
}

function fieldAndColumn(text: string): [string, string] {
  const [, field = "", column = ""] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  if (FIELDS.includes(field)) return [field, column];
  throw new InputError({
    field: "--column",
    message: `must be FIELD=NAME, where FIELD is one of ${FIELDS.join(", ")}`,
  });
}
