import type { Crew } from "../../model/crew.js";
import { crewsOf, startOf } from "../../model/crews.js";
import type { Place } from "../../model/place.js";
import type { Problem } from "../../model/problem.js";
import type { Site } from "../../model/site.js";
import type { CrewProgress, Progress } from "../../rules/progress.js";
import { standingReports } from "../../rules/standing-reports.js";
import { isStillOut, stopsOf } from "./crews-out.js";
import { withMatrixCutDown } from "./cut-down.js";
import type { Run } from "./load-run.js";

export interface RestOfDay {
  problem: Problem;
  /** When it begins, from the run's start. A problem has one clock, so this is that of the crew that is furthest on. */
  elapsedSeconds: number;
}

/** What is left for `crews` to do, as a problem of its own. Other crews keep their stops while they are out. */
export function restOfDay(run: Run, ruled: Progress, crews: readonly CrewProgress[]): RestOfDay {
  const day = run.problem;
  const elapsedSeconds = Math.max(...crews.map((crew) => crew.elapsedSeconds + secondsOfJobUnderWay(run, crew)));
  const isServing = ({ step }: CrewProgress): boolean => step.action === "serve";

  const restCrews = crewsOf(day).flatMap((crew): Crew | [] => {
    const progress = crews.find(({ crewId }) => crewId === crew.id);
    if (!progress) return [];
    return {
      ...crew,
      start: positionOf(run, progress) ?? crew.start,
      quota: crew.quota === undefined ? undefined : Math.max(0, progress.remaining - Number(isServing(progress))),
      shiftSeconds: crew.shiftSeconds === undefined ? undefined : Math.max(0, crew.shiftSeconds - elapsedSeconds),
    };
  });
  const quota =
    restCrews[0].quota === undefined
      ? Math.max(0, ruled.remaining - ruled.crews.filter(isServing).length)
      : restCrews.reduce((sum, crew) => sum + (crew.quota ?? 0), 0);

  const others = ruled.crews.filter((crew) => isStillOut(crew) && !restCrews.some(({ id }) => id === crew.crewId));
  const taken = new Set([...ruled.reportedSiteIds, ...stopsOf(run, others)]);
  const ahead = day.sites.filter(({ id }) => !taken.has(id)).flatMap((site) => ifStillOpen(site, elapsedSeconds));
  const offers = offersInHand(run, ruled, restCrews);
  const sites = [...ahead, ...offers.map(({ site }) => site)];

  const rowIds = new Map(offers.map(({ site, heldAt }) => [site.id, heldAt.id]));
  const problem = { ...day, goal: { ...day.goal, quota }, crews: restCrews, sites };
  return { problem: withMatrixCutDown(problem, (id) => rowIds.get(id) ?? id), elapsedSeconds };
}

function secondsOfJobUnderWay({ reports }: Run, { step }: CrewProgress): number {
  if (step.action !== "serve") return 0;
  return (
    standingReports(reports).findLast(({ kind, siteId }) => kind === "visited" && siteId === step.siteId)?.value ?? 0
  );
}

/** Where the crew last was, among the sites that the problem has. */
function positionOf({ problem, reports }: Run, { crewId, siteId }: CrewProgress): Place | undefined {
  const been = standingReports(reports).filter(
    (report) => (report.crewId ?? crewId) === crewId && report.kind !== "declined",
  );
  for (const id of [siteId, ...been.map((report) => report.siteId).reverse()]) {
    const site = problem.sites.find((candidate) => candidate.id === id);
    if (site) return { id, name: site.name, lat: site.lat, lon: site.lon };
  }
  return undefined;
}

function ifStillOpen(site: Site, elapsedSeconds: number): Site[] {
  const open = site.open
    ?.filter(({ toSeconds }) => toSeconds >= elapsedSeconds)
    .map(({ fromSeconds, toSeconds }) => ({
      fromSeconds: Math.max(0, fromSeconds - elapsedSeconds),
      toSeconds: toSeconds - elapsedSeconds,
    }));
  return open?.length === 0 ? [] : [{ ...site, open }];
}

/** With deferred selection, a job that was seen can still be taken with no driving: a site where its crew stands. */
function offersInHand(run: Run, ruled: Progress, crews: readonly Crew[]): { site: Site; heldAt: Place }[] {
  const { problem } = run;
  if (problem.goal.kind !== "complete" || problem.goal.selection !== "deferred") return [];
  const reports = standingReports(run.reports);
  const gone = new Set([
    ...reports.filter(({ kind }) => kind === "served").map(({ siteId }) => siteId),
    ...ruled.crews.flatMap(({ step }) => (step.action === "serve" ? step.siteId : [])),
  ]);
  const lastWords = new Map(reports.map((report) => [report.siteId, report]));
  return [...lastWords.values()].flatMap(({ siteId, kind, value, crewId }) => {
    const crew = crews.find(({ id }) => id === (crewId ?? id));
    if (kind !== "visited" || gone.has(siteId) || !crew) return [];
    const heldAt = startOf(problem, crew);
    const name = problem.sites.find(({ id }) => id === siteId)?.name;
    return { site: { id: siteId, name, lat: heldAt.lat, lon: heldAt.lon, serviceSeconds: value }, heldAt };
  });
}
