import type { Field, OptionName } from "../../../files/options.js";
import type { Subject } from "../../../store/imports/import-record.js";
import { WEEK } from "../../words/weekdays.js";

/** What the dispatcher has said of the file, by the names of the import's query parameters. */
export type Answers = Record<string, string | undefined>;

/** The first list is always shown. Of the second, the fields that were found are shown with it. */
export const FIELDS: Record<Subject, [usual: Field[], further: Field[]]> = {
  sites: [
    ["id", "name", "lat", "lon"],
    [
      ...(["position", "address", "houseNumber", "postcode", "town", "notes", "contact", "phone", "email"] as const),
      ...(["expected", "min", "max", "demand", "serviceTime", "stopTime", "tags", "jobKind", "skills"] as const),
      ...(["capacity", "visitEveryDays", "dueBy", "priority", "required", "visitOnce"] as const),
      ...(["switchedOff", "active", "offFrom", "offTo", "openingHours", "opens", "closes", "days"] as const),
      ...WEEK.map(([day]) => day),
    ],
  ],
  history: [
    ["site", "date", "value"],
    ["time", "atLeast", "unavailable", "reading", "emptied"],
  ],
};

const FOR_BOTH: OptionName[] = ["badRows", "dateOrder", "unit", "decimal", "separator", "encoding"];

export const OPTIONS: Record<Subject, OptionName[]> = {
  sites: ["missingPositions", "otherColumns", "coordinates", "crs", ...FOR_BOTH],
  history: ["missing", "values", "unknownSites", ...FOR_BOTH],
};
