import { DateTime } from "luxon";
import { z } from "zod";
import { legSecondsAmong } from "../../model/leg-seconds.js";
import type { Problem } from "../../model/problem.js";
import type { Report } from "../../model/report.js";
import type { Site } from "../../model/site.js";

export const drivenLegSchema = z.object({
  /** When it was driven, on the depot's clock. */
  date: z.string(),
  hour: z.int(),
  /** What the travel says of the drive, with no traffic. */
  driveSeconds: z.number(),
  /** From the report before it to the report at its end: the drive and the stop. */
  seconds: z.number(),
  /** Where the site has a time of its own for the stop. */
  stopSeconds: z.number().optional(),
});

/** A drive from one site to the next, as the reports' clock tells it. */
export type DrivenLeg = z.infer<typeof drivenLegSchema>;

/** Quicker than this share of the stated drive, a report was not sent from where it was made. */
const QUICKEST_SHARE = 0.25;
/** A crew with more such legs than this has typed its day in afterwards, and its other times mean nothing either. */
const MOST_TOO_QUICK = 0.25;

export interface DrivenDay {
  problem: Problem;
  /** Those that stand, in the order in which things happened. */
  reports: readonly Report[];
  startedAt: Date;
  timeZone: string;
  /** By the site's id. */
  ownStopSeconds: ReadonlyMap<string, number | undefined>;
}

/** The legs of a day that tell how long driving and stopping take. A crew's first is not one: it may set out late. */
export function drivenLegsOf(day: DrivenDay): DrivenLeg[] {
  const crewIds = new Set(day.reports.map(({ crewId }) => crewId));
  return [...crewIds].flatMap((crewId) => {
    const legs = legsOfCrew(
      day,
      day.reports.filter((report) => report.crewId === crewId && report.kind !== "declined"),
    );
    const likely = legs.filter(({ seconds, driveSeconds }) => seconds > QUICKEST_SHARE * driveSeconds);
    return likely.length >= (1 - MOST_TOO_QUICK) * legs.length ? likely : [];
  });
}

function legsOfCrew({ problem, startedAt, timeZone, ownStopSeconds }: DrivenDay, reports: Report[]): DrivenLeg[] {
  const { sites, goal } = problem;
  const indexOf = new Map(sites.map(({ id }, index) => [id, index]));
  const drive = legSecondsAmong(problem, sites);
  const secondsOf = ({ at }: Report): number => (Date.parse(at ?? "") - startedAt.getTime()) / 1000;
  const takesJobsFromAfar = goal.kind === "complete" && goal.selection === "deferred";
  const standsAt = ({ kind, siteId }: Report): number | undefined =>
    kind === "unloaded" || (kind === "served" && takesJobsFromAfar) ? undefined : indexOf.get(siteId);

  return reports.slice(1).flatMap((report, before) => {
    const [from, to] = [standsAt(reports[before]), standsAt(report)];
    const isArrival = report.kind === "visited" || report.kind === "unavailable";
    if (!isArrival || from === undefined || to === undefined || from === to) return [];
    const [left, done, driveSeconds] = [secondsOf(reports[before]), secondsOf(report), drive(from, to)];
    if (!Number.isFinite(done - left + driveSeconds) || mayHaveWaited(sites[to], left, done)) return [];
    const midway = DateTime.fromJSDate(startedAt, { zone: timeZone }).plus({ seconds: left + driveSeconds / 2 });
    const when = { date: midway.toFormat("yyyy-MM-dd"), hour: midway.hour };
    return { ...when, driveSeconds, seconds: done - left, stopSeconds: ownStopSeconds.get(report.siteId) };
  });
}

function mayHaveWaited({ open = [] }: Site, left: number, done: number): boolean {
  return open.some(({ fromSeconds }) => left < fromSeconds && fromSeconds <= done);
}
