import type { Field } from "../../../files/options.js";
import type { Reading } from "../../../files/reading.js";
import { WEEK } from "../../words/weekdays.js";

/** What the dispatcher has said of the file, by the names of the import's query parameters. */
export type Answers = Record<string, string | undefined>;

export type Subject = "sites" | "history";

type FieldNames = Partial<Record<Field, string>>;

/** The first of each pair is always shown. Of the second, the fields that were found are shown with it. */
export const FIELDS: Record<Subject, [usual: FieldNames, further: FieldNames]> = {
  sites: [
    { id: "Id", name: "Name", lat: "Latitude", lon: "Longitude" },
    {
      position: "Position, in one column",
      expected: "Usual value",
      min: "Least value",
      max: "Greatest value",
      demand: "Exact amount",
      serviceTime: "Exact job time",
      stopTime: "Time at the stop",
      tags: "Tags",
      skills: "Skills needed",
      required: "Must visit",
      openingHours: "Opening hours",
      opens: "Opens at",
      closes: "Closes at",
      ...Object.fromEntries(WEEK.map(([day, name]) => [day, `Hours on ${name}`])),
    },
  ],
  history: [
    { site: "Site", date: "Date", value: "Value" },
    { time: "Time of day", atLeast: "More was left", unavailable: "Was shut" },
  ],
};

export type Option = Exclude<keyof Reading["choices"], "sheet">;

/** An option with no choices is typed. */
export const OPTIONS: Record<Option, { label: string; only?: Subject; choices?: Record<string, string> }> = {
  dateOrder: {
    label: "Order in dates",
    only: "history",
    choices: { dmy: "Day first", mdy: "Month first", ymd: "Year first" },
  },
  unit: { label: "Durations are in", choices: { seconds: "Seconds", minutes: "Minutes", hours: "Hours" } },
  missing: { label: "A day with no row", only: "history", choices: { unknown: "Is unknown", zero: "Is a zero" } },
  unknownSites: {
    label: "Sites not in this depot",
    only: "history",
    choices: { refuse: "Stop the import", skip: "Are skipped" },
  },
  coordinates: {
    label: "Latitude and longitude",
    only: "sites",
    choices: { asWritten: "Are as written", swapped: "Are swapped" },
  },
  crs: { label: "Map projection (EPSG code)", only: "sites" },
  decimal: { label: "Decimal mark", choices: { point: "Point", comma: "Comma" } },
  separator: { label: "Separator", choices: { comma: "Comma", semicolon: "Semicolon", tab: "Tab", pipe: "Pipe" } },
  encoding: { label: "Text encoding" },
};
