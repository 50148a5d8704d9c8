import type { Stop, Tour } from "../../../../model/plan.js";
import type { Site } from "../../../../model/site.js";
import { roughAmount } from "../../../words/amounts.js";
import { howOften } from "../../../words/chances.js";
import { sentenceOf } from "../../../words/sentence.js";
import { windowInWords } from "../../../words/sites.js";
import { duration, type DayClock } from "../../../words/times.js";

const HOW_FAR: [leastChance: number, title: string][] = [
  [0.9, "Driven almost every day"],
  [0.5, "Driven on most days"],
  [0.1, "Driven on some days"],
  [0, "Seldom driven"],
];

/** An unloading that is rarer than this is left to the driver's page and the sheet. */
const NOTABLE_UNLOADING = 0.05;

/** For each stop, the heading that it stands under: how often the day gets that far. */
export function groupTitlesOf({ stops }: Tour): string[] {
  let least = 1;
  return stops.map(({ chanceOfVisit, reserve }) => {
    if (reserve) return "Reserve, for days unlike any seen so far";
    // A stop that must be made is reached more often than those before it, and gets no heading of its own.
    least = Math.min(least, chanceOfVisit);
    return HOW_FAR.find(([chance]) => least >= chance)?.[1] ?? "";
  });
}

/** What there is to say under a stop. */
export function notesOn(stop: Stop, site: Site, clock: DayClock, unit?: string): string[] {
  const { reason, arrivalSeconds, unloadBelow, chanceOfUnloading = 0 } = stop;
  const room = unloadBelow ? `, if there is room for less than ${roughAmount(unloadBelow, unit)}` : "";
  const notes = [
    reason && sentenceOf(reason),
    site.open && windowInWords(site.open, arrivalSeconds, clock),
    chanceOfUnloading >= NOTABLE_UNLOADING && `Unloads first ${howOften(chanceOfUnloading)}${room}`,
    ruleInWords(stop),
  ];
  return notes.flatMap((note) => note || []);
}

/** The breaks that an average day has after a stop, or with no `siteId` before the first. */
export function breaksInWords({ breaks = [] }: Tour, siteId: string | undefined, clock: DayClock): string[] {
  return breaks
    .filter(({ afterSiteId }) => afterSiteId === siteId)
    .map(({ seconds, beginSeconds }) => `Break of ${duration(seconds)}, at about ${clock(beginSeconds)}`);
}

/** The limit on a job's length, from the most jobs that can be left here down to the last one. */
function ruleInWords({ acceptUpToSeconds: limits, settleUpToSeconds: settle }: Stop): string | undefined {
  if (settle === null) return "Stop looking once there are enough quotes";
  if (settle !== undefined)
    return settle > 0 ? `Stop looking if enough quotes are within ${duration(settle)}` : undefined;
  if (!limits?.length) return undefined;
  const [last, first] = [limits[0], limits[limits.length - 1]].map((limit) =>
    limit === null ? "any job" : limit < 0 ? "no job" : `up to ${duration(limit)}`,
  );
  return first === last ? `Accept ${last}` : `Accept ${first} with ${limits.length} to go, ${last} for the last`;
}
