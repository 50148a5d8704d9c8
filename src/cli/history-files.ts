import { readHistory } from "../files/history/read-history.js";
import type { Reading } from "../files/reading.js";
import type { ImportedSite } from "../files/sites/imported-site.js";
import { readSites } from "../files/sites/read-sites.js";
import { measureOf, type Draft } from "../learning/learned-problem.js";
import { InputError } from "../model/input-error.js";
import type { Observation } from "../model/observation.js";
import { windowsFrom } from "../model/opening-hours.js";
import { fileOptionsFrom } from "./file-flags.js";
import { DEFAULT_START_TIME, goalFrom, type HistoryFlags } from "./history-flags.js";

export interface HistoryFiles {
  /** The problem of a day, but for its distributions. Opening hours make it depend on the day. */
  draftOn: (date: string) => Draft;
  observations: Observation[];
  warnings: string[];
  /** What was understood of the sites file, and then of the history. */
  readings: { file: string; reading: Reading }[];
  sites: ImportedSite[];
}

/** Reads `--sites`, and `--history` if it is given. */
export async function readHistoryFiles(flags: HistoryFlags): Promise<HistoryFiles> {
  const { depot, speedKmh, detourFactor, stopSeconds, startTime = DEFAULT_START_TIME } = flags;
  if (flags.sites === undefined) throw new InputError({ field: "--sites", message: "is required: the file of sites" });
  if (depot === undefined) throw new InputError({ field: "--depot", message: "is required, as LAT,LON" });
  const goal = goalFrom(flags);
  const options = fileOptionsFrom(flags);
  if (flags.fillsUp && options.missing === "zero") {
    const message = "with --fills-up, a day with no row is a day on which the site went on filling: leave it out";
    throw new InputError({ field: "--missing zero", message });
  }

  const warnings: string[] = [];
  const readings: HistoryFiles["readings"] = [];
  async function read<Result extends { reading: Reading }>(file: string, reading: Promise<Result>): Promise<Result> {
    const result = await reading.catch((error: unknown) => {
      throw error instanceof InputError ? new InputError({ field: file, message: error.message }) : error;
    });
    warnings.push(...result.reading.warnings.map((warning) => `${file}: ${warning}`));
    readings.push({ file, reading: result.reading });
    return result;
  }
  const context = { style: "flags", measure: measureOf(goal) } as const;
  const { sites } = await read(flags.sites, readSites(flags.sites, options, { ...context, depot }));
  const { observations } =
    flags.history === undefined
      ? { observations: [] }
      : await read(flags.history, readHistory(flags.history, fileOptionsFrom(flags, "history"), { ...context, sites }));

  const draftOn = (date: string): Draft => {
    // Hours and start are on one clock, so any zone without clock changes serves.
    const windowsOf = windowsFrom(new Date(`${date}T${startTime}Z`), "UTC");
    return {
      goal,
      depot,
      travel: { kind: "straightLine", speedKmh, detourFactor },
      // There is one crew, and it is taken to have every skill.
      sites: sites.map(({ openingHours, ...site }) => ({
        ...site,
        skills: undefined,
        stopSeconds: site.stopSeconds ?? stopSeconds,
        open: openingHours && windowsOf(openingHours),
      })),
    };
  };
  return { draftOn, observations, warnings, readings, sites };
}
