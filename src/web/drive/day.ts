import type { Crew } from "../../model/crew.js";
import { crewsOf, tipIdsOf, tipsOf } from "../../model/crews.js";
import type { Report } from "../../model/report.js";
import type { DriverDetails } from "../../model/site-record.js";
import type { Site } from "../../model/site.js";
import type { Step } from "../../model/step.js";
import type { Bundle } from "../../operations/runs/shown-run.js";
import { progressOf, type CrewProgress } from "../../rules/progress.js";
import { adoptOffsets, dayClock, type DayClock } from "../words/times.js";
import { timeIn } from "./offline/add-report.js";
import { reportsOf, saidIn, type SavedRun } from "./offline/saved-run.js";

/** A place, with what the office has written down for the driver. */
export type KnownSite = Site & DriverDetails;

/** A crew's day so far, worked out on the phone. */
export interface Day {
  bundle: Bundle;
  crew: Crew;
  step: Step | { action: "wait" };
  progress: CrewProgress;
  /** What all crews have together, where they share the quota. */
  sharedTotal?: number;
  /** The phone's clock, from the run's start. One that cannot be believed stands at 0. */
  nowSeconds: number;
  shiftEndSeconds?: number;
  clock: DayClock;
  /** This crew's reports that still count, oldest first. */
  said: Report[];
  /** Of all reports, also those that no longer count. */
  reportIds: ReadonlySet<string>;
  /** The stops of its tour that no crew has reported on and that are not closed, in order. */
  ahead: KnownSite[];
  /** All the sites that the phone knows of. */
  allSites: () => KnownSite[];
  /** Where it may unload. */
  tips: Site[];
  siteOf: (siteId: string) => KnownSite;
  photoIdOf: (reportId: string) => string | undefined;
}

interface Circumstances {
  /** The depot's sites. */
  directory: readonly KnownSite[];
  isOnline: boolean;
  /** In milliseconds. */
  now: number;
}

export function dayOf(run: SavedRun, bundle: Bundle, { directory, isOnline, now }: Circumstances): Day {
  const { crewId } = run.link;
  const { problem, plan, startedAt, depot } = bundle;
  const reports = reportsOf(run);
  const { crews, achieved, reportedSiteIds } = progressOf({ problem, plan, startedAt, reports });
  const progress = crews.find((crew) => crew.crewId === crewId) ?? crews[0];
  const crew = crewsOf(problem).find(({ id }) => id === crewId) ?? { id: crewId };
  const tipIds = tipIdsOf(problem, crew);
  const tips = tipsOf(problem, crew).map((tip, index) => ({ ...tip, id: tipIds[index] }));
  const details = new Map(bundle.siteDetails?.map((site) => [site.id, site]));
  const sites = new Map(problem.sites.map((site) => [site.id, { ...site, ...details.get(site.id) }]));
  const siteOf = (id: string): KnownSite =>
    sites.get(id) ?? [...tips, ...directory, depot].find((site) => site.id === id) ?? { id };
  const reported = new Set(reportedSiteIds);
  const stops = plan.tours.find((tour) => tour.crewId === crewId)?.stops ?? [];
  const nowSeconds = (Date.parse(timeIn(run, now) ?? startedAt) - Date.parse(startedAt)) / 1000;
  const shiftEndSeconds = crew.shiftSeconds === undefined ? undefined : (crew.startSeconds ?? 0) + crew.shiftSeconds;
  const own = withinShift(progress.step, nowSeconds > (shiftEndSeconds ?? Infinity));
  adoptOffsets(depot.timeZone, depot.utcOffsets ?? []);
  return {
    bundle,
    crew,
    step: withServiceWord(own, run, bundle, isOnline),
    progress,
    sharedTotal: crews.length > 1 && crew.quota === undefined ? achieved : undefined,
    nowSeconds,
    shiftEndSeconds,
    clock: dayClock(startedAt, depot.timeZone),
    said: saidIn(run),
    reportIds: new Set(reports.map(({ id }) => id)),
    ahead: stops.map(({ siteId }) => siteOf(siteId)).filter(({ id, open }) => !reported.has(id) && open?.length !== 0),
    allSites: () => [...sites.values(), ...directory.filter(({ id }) => !sites.has(id))],
    tips,
    siteOf,
    photoIdOf: (id) => run.photos?.find(({ report }) => report.id === id)?.photoId,
  };
}

/** The rules know the time of the last report, and only the phone knows that the shift has run out since. */
function withinShift(step: Step, isOver: boolean): Step {
  return isOver && step.action !== "serve" && step.action !== "finish"
    ? { action: "finish", reason: "shiftOver" }
    : step;
}

/**
 * Only the service can know that the run was closed, or that a new plan is being made. With no signal no new plan can
 * come, so the crew keeps to the one that it has.
 */
function withServiceWord(own: Step, run: SavedRun, { step, closedAt }: Bundle, isOnline: boolean): Day["step"] {
  const reason = own.action === "finish" ? own.reason : undefined;
  if (reason === "quotaMet") return own;
  if (step.action === "finish" && (closedAt || step.reason === "closed")) return step;
  // A tour that is used up may be extended, as soon as the service hears of it.
  const mayBeExtended = reason === "exhausted" && run.pending.some(({ refusal }) => refusal === undefined);
  return isOnline && (step.action === "wait" || mayBeExtended) ? { action: "wait" } : own;
}
