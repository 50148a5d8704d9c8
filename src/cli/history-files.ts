import { DateTime } from "luxon";
import { measureOf, type Draft } from "../learning/learned-problem.js";
import { windowsFrom } from "../model/opening-hours.js";
import { isOffOn } from "../model/site-record.js";
import { parseRequestedProblem } from "../travel/parse-requested-problem.js";
import { crewsFrom } from "./fleet-flags.js";
import { DEFAULT_START_TIME, depotFrom, goalFrom, travelFrom, type HistoryFlags } from "./history-flags.js";
import { withTravel } from "./problem-file.js";
import { readFiles, unusedColumnNotes, type Files } from "./read-files.js";
import { printable } from "./views/table.js";

export interface HistoryFiles extends Files {
  /** The problem of a day, but for its distributions. Opening hours make it depend on the day. */
  draftOn: (date: string) => Draft;
}

/** Reads the files, the crews and the road times that the flags name. */
export async function readHistoryFiles(
  flags: HistoryFlags & { date?: string; visitEveryDays?: number },
): Promise<HistoryFiles> {
  // Hours and start are on one clock, so where none is given, any zone without clock changes serves.
  const { stopSeconds, startTime = DEFAULT_START_TIME, timeZone = "UTC" } = flags;
  const files = await readFiles(flags);
  for (const note of unusedColumnNotes(files)) console.error(`note: ${printable(note)}`);
  const crews = await crewsFrom(flags);
  const goal = goalFrom(flags);

  // The roads are the same on every day, so they are fetched once, for sites that as yet hold nothing.
  const places = files.sites.map(({ id, lat, lon }) => ({ id, lat, lon, [measureOf(goal)]: 0 }));
  const requested = {
    goal,
    depot: depotFrom(flags),
    travel: travelFrom(flags),
    sites: places,
    ...(crews && { crews }),
  };
  const { problem: frame, warnings } = await withTravel(parseRequestedProblem(requested));
  const reached = new Set(frame.sites.map(({ id }) => id));
  // Crews that are only counted are taken to have every skill.
  const skillsCount = typeof flags.crews === "string";

  const draftOn = (date: string): Draft => {
    const windowsOf = windowsFrom(DateTime.fromISO(`${date}T${startTime}`, { zone: timeZone }).toJSDate(), timeZone);
    const sites = files.sites
      .filter((site) => reached.has(site.id) && !isOffOn(site, date))
      .map((site) => ({
        ...site,
        skills: skillsCount ? site.skills : undefined,
        stopSeconds: site.stopSeconds ?? stopSeconds,
        visitEveryDays: site.visitEveryDays ?? flags.visitEveryDays,
        open: site.openingHours && windowsOf(site.openingHours),
      }));
    return { ...frame, sites };
  };
  return { ...files, warnings: [...files.warnings, ...warnings], draftOn };
}
