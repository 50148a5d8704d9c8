import { DateTime } from "luxon";
import { quoted } from "../files/cells/bad-cell.js";
import { readHistory } from "../files/history/read-history.js";
import type { Reading } from "../files/reading.js";
import type { ImportedSite } from "../files/sites/imported-site.js";
import { readSites } from "../files/sites/read-sites.js";
import { measureOf } from "../learning/learned-problem.js";
import { InputError } from "../model/input-error.js";
import type { Observation } from "../model/observation.js";
import { fileOptionsFrom } from "./file-flags.js";
import { depotFrom, goalFrom, type HistoryFlags } from "./history-flags.js";

export interface Files {
  sites: ImportedSite[];
  observations: Observation[];
  warnings: string[];
  /** What was understood of the sites file, and then of the history. */
  readings: { file: string; reading: Reading }[];
}

/** The day that it is in the flags' time zone, or else on this machine. */
export function todayFor({ timeZone }: HistoryFlags): string {
  return DateTime.local({ zone: timeZone }).toFormat("yyyy-MM-dd");
}

/** Reads `--sites`, and `--history` if it is given. `date` is the day to plan, where one is given. */
export async function readFiles(flags: HistoryFlags & { date?: string }): Promise<Files> {
  if (flags.sites === undefined) throw new InputError({ field: "--sites", message: "is required: the file of sites" });
  const depot = depotFrom(flags);
  const measure = measureOf(goalFrom(flags));
  const options = fileOptionsFrom(flags);
  if (flags.fillsUp && options.missing === "zero") {
    const message = "with --fills-up, a day with no row is a day on which the site went on filling: leave it out";
    throw new InputError({ field: "--missing zero", message });
  }

  const readings: Files["readings"] = [];
  async function read<Result extends { reading: Reading }>(file: string, reading: Promise<Result>): Promise<Result> {
    const result = await reading.catch((error: unknown) => {
      throw error instanceof InputError ? new InputError({ field: file, message: error.message }) : error;
    });
    readings.push({ file, reading: result.reading });
    return result;
  }
  const context = { style: "flags", measure, timeZone: flags.timeZone } as const;
  const { history, date = todayFor(flags) } = flags;
  const { sites } = await read(flags.sites, readSites(flags.sites, options, { ...context, depot, today: date }));
  const today = date > todayFor(flags) ? date : todayFor(flags);
  const { observations } =
    history === undefined
      ? { observations: [] }
      : await read(history, readHistory(history, fileOptionsFrom(flags, "history"), { ...context, sites, today }));

  creditSharedColumns(readings);
  const warnings = readings.flatMap(({ file, reading }) =>
    [...reading.warnings, ...(reading.skipped ?? []).map((issue) => `Skipped ${new InputError(issue).message}.`)].map(
      (warning) => `${file}: ${warning}`,
    ),
  );
  // Own fields have served to join the files, and no plan depends on them.
  for (const site of sites) delete site.fields;
  return { sites, observations, warnings: [...new Set(warnings)], readings };
}

/** A line for each file that has columns which nothing was read from. */
export function unusedColumnNotes({ readings }: Pick<Files, "readings">): string[] {
  const notes = readings.flatMap(({ file, reading: { unused } }) =>
    unused.length === 0 ? [] : `${file}: Columns not used: ${unused.map(quoted).join(", ")}.`,
  );
  return [...new Set(notes)];
}

/** A column is used if it joins the two files, or if one table is both files and either reading takes it. */
function creditSharedColumns([sites, history]: Partial<Files["readings"]>): void {
  if (sites === undefined || history === undefined) return;
  const isOneTable = sites.file === history.file && sites.reading.choices.sheet === history.reading.choices.sheet;
  const unused = sites.reading.unused.filter((name) =>
    isOneTable ? history.reading.unused.includes(name) : name !== history.reading.columns.site,
  );
  sites.reading.unused = unused;
  if (isOneTable) history.reading.unused = unused;
}
