import { z } from "zod";

/** What a column of a sites file can hold. */
export const SITE_FIELDS = [
  "id",
  "name",
  "lat",
  "lon",
  "position",
  "address",
  "houseNumber",
  "postcode",
  "town",
  "notes",
  "contact",
  "phone",
  "email",
  "tags",
  "jobKind",
  "stopTime",
  "demand",
  "serviceTime",
  "expected",
  "min",
  "max",
  "capacity",
  "visitEveryDays",
  "dueBy",
  "priority",
  "visitOnce",
  "skills",
  "required",
  "switchedOff",
  "active",
  "offFrom",
  "offTo",
  "openingHours",
  "opens",
  "closes",
  "days",
  "mon",
  "tue",
  "wed",
  "thu",
  "fri",
  "sat",
  "sun",
] as const;

/** What a column of a history can hold. */
export const HISTORY_FIELDS = [
  "site",
  "date",
  "time",
  "value",
  "atLeast",
  "unavailable",
  "reading",
  "emptied",
] as const;

export type Field = (typeof SITE_FIELDS)[number] | (typeof HISTORY_FIELDS)[number];

/** In place of a column's name: read this field from no column. */
export const NO_COLUMN = "none";

export const fileOptionsSchema = z.strictObject({
  columns: z
    .partialRecord(z.enum([...SITE_FIELDS, ...HISTORY_FIELDS]), z.string().min(1).max(500))
    .optional()
    .describe(`The column for a field: its name, its number counted from 1, or "${NO_COLUMN}".`),
  sheet: z
    .string()
    .min(1)
    .max(200)
    .optional()
    .describe("The sheet of a workbook to read, or the list in JSON that has several."),
  encoding: z.string().min(1).max(50).optional().describe("Such as utf-8, windows-1250 or shift_jis."),
  separator: z.enum(["comma", "semicolon", "tab", "pipe"]).optional(),
  decimal: z.enum(["point", "comma"]).optional().describe("The decimal mark, where 1.234 could be read both ways."),
  unit: z.enum(["seconds", "minutes", "hours"]).optional().describe("Of durations whose column does not state one."),
  coordinates: z
    .enum(["asWritten", "swapped"])
    .optional()
    .describe("swapped: the latitudes are where the longitudes should be. asWritten: they are not, whatever it seems."),
  crs: z
    .string()
    .min(1)
    .max(2_000)
    .optional()
    .describe("The map projection of coordinates in metres: an EPSG code such as EPSG:25832, or a PROJ string."),
  dateOrder: z.enum(["dmy", "mdy", "ymd"]).optional().describe("How to read a date such as 01/02/03."),
  missing: z
    .enum(["unknown", "zero"])
    .optional()
    .describe("What it means that a site has no value on a day when others have. Default unknown."),
  unknownSites: z
    .enum(["refuse", "skip"])
    .optional()
    .describe("What to do with the history of a site that is not among the sites. Default refuse."),
  values: z
    .enum(["finds", "readings", "percent"])
    .optional()
    .describe(
      "A history's amounts: what crews took, or a sensor's readings, in the unit or in percent of the capacity.",
    ),
  badRows: z
    .enum(["refuse", "skip"])
    .optional()
    .describe("skip: take the other rows, and list those that cannot be read. Default refuse."),
  missingPositions: z
    .enum(["refuse", "wait"])
    .optional()
    .describe(
      "wait: a new site with no position waits for one. Default wait with a geocoder and an address, else refuse.",
    ),
  otherColumns: z
    .enum(["keep", "ignore"])
    .optional()
    .describe("Whether columns that hold no known field are kept as the sites' own fields. Default keep."),
});

/** What the user may say about a file. All that is left out is told from the file, or asked for. */
export type FileOptions = z.infer<typeof fileOptionsSchema>;

export type OptionName = Exclude<keyof FileOptions, "columns">;
