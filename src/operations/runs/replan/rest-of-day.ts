import { vehiclesOf } from "../../../driving/vehicle.js";
import type { Break, Crew } from "../../../model/crew.js";
import { crewsOf, pinsOf, startOf } from "../../../model/crews.js";
import { PROBLEM_LIMITS } from "../../../model/limits.js";
import type { Place } from "../../../model/place.js";
import type { Problem } from "../../../model/problem.js";
import type { Site } from "../../../model/site.js";
import type { CrewProgress, Progress } from "../../../rules/progress.js";
import { standingReports } from "../../../rules/standing-reports.js";
import { ownReports } from "../believed-reports.js";
import { wayOf } from "../crew-days.js";
import { withMatrixCutDown } from "../cut-down.js";
import { dayLevelOf } from "../day-level.js";
import { lastWordsOf } from "../last-words.js";
import type { Run } from "../load-run.js";
import { isStillOut, stopsOf } from "../crews-out.js";

/**
 * What is left for `crews` to do, as a problem of its own. Its times still count from the run's start, and each crew
 * starts by its own clock. Other crews keep their stops while they are out.
 */
export function restOfDay(run: Run, ruled: Progress, crews: readonly CrewProgress[]): Problem {
  const day = run.problem;
  const restCrews = crewsOf(day).flatMap((crew): Crew | [] => {
    const progress = crews.find(({ crewId }) => crewId === crew.id);
    return progress ? goingOn(run, crew, progress) : [];
  });
  const quota =
    restCrews[0].quota === undefined
      ? Math.max(0, ruled.remaining - ruled.crews.filter(isServing).length)
      : restCrews.reduce((sum, crew) => sum + (crew.quota ?? 0), 0);

  const others = ruled.crews.filter((crew) => isStillOut(crew) && !restCrews.some(({ id }) => id === crew.crewId));
  const taken = new Set([...ruled.reportedSiteIds, ...stopsOf(run, others)]);
  const earliest = Math.min(...restCrews.map(({ startSeconds = 0 }) => startSeconds));
  const ahead = day.sites.filter(
    ({ id, open }) => !taken.has(id) && (open?.some(({ toSeconds }) => toSeconds >= earliest) ?? true),
  );
  const offers = offersInHand(run, ruled, restCrews);

  const rowIds = new Map(offers.map(({ site, heldAt }) => [site.id, heldAt.id]));
  const problem = {
    ...day,
    goal: { ...day.goal, quota },
    dayLevel: dayLevelOf(run),
    crews: restCrews.map((crew) => withPinsAmong(crew, ahead)),
    sites: [...ahead, ...offers.map(({ site }) => site)],
  };
  return withMatrixCutDown(problem, (id) => rowIds.get(id) ?? id);
}

/** A crew that is told to do a job does it first, and so that job counts as done. */
export function quotaLeftOf(progress: CrewProgress): number {
  return Math.max(0, progress.remaining - Number(isServing(progress)));
}

function isServing({ step }: CrewProgress): boolean {
  return step.action === "serve";
}

/** The crew as if it set out now, from where it stands. */
function goingOn({ problem, reports }: Run, crew: Crew, progress: CrewProgress): Crew {
  const { step, elapsedSeconds, load = 0, breaksTaken = 0 } = progress;
  const own = ownReports(standingReports(reports), crew.id);
  const job = own.findLast(
    ({ kind, siteId }) => step.action === "serve" && kind === "visited" && siteId === step.siteId,
  );
  const { startSeconds: leaves = 0, shiftSeconds } = crew;
  const clock = Math.min(Math.max(leaves, elapsedSeconds) + (job?.value ?? 0), PROBLEM_LIMITS.seconds);
  const { id, name, lat, lon } = wayOf(problem, crew, own).at(-1) ?? {};
  return {
    ...crew,
    ...(own.length > 0 && { start: { id, name, lat, lon }, callOutSeconds: undefined }),
    startSeconds: clock || undefined,
    shiftSeconds: shiftSeconds && Math.max(0, leaves + shiftSeconds - clock),
    quota: crew.quota && quotaLeftOf(progress),
    load: Math.min(load, crew.capacity ?? 0) || undefined,
    breaks: crew.breaks && breaksLeft(problem, crew, breaksTaken, clock),
    stops: undefined,
  };
}

/** One that is overdue is taken at once. */
function breaksLeft(problem: Problem, crew: Crew, taken: number, clock: number): Break[] {
  const [{ breaks }] = vehiclesOf({ ...problem, crews: [crew] }, []);
  return breaks.slice(taken).map((rest) => ({ ...rest, toSeconds: Math.max(rest.toSeconds, rest.fromSeconds, clock) }));
}

function withPinsAmong(crew: Crew, sites: readonly Site[]): Crew {
  if (pinsOf(crew).length === 0) return crew;
  const ids = new Set(sites.map(({ id }) => id));
  const [firstStops, pinnedStops] = [crew.firstStops, crew.pinnedStops].map((pins) =>
    pins?.filter((id) => ids.has(id)),
  );
  return { ...crew, firstStops, pinnedStops };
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
  return [...lastWordsOf(run).values()].flatMap(({ siteId, kind, value, crewId }) => {
    const crew = crews.find(({ id }) => id === (crewId ?? id));
    if (kind !== "visited" || gone.has(siteId) || !crew) return [];
    const heldAt = startOf(problem, crew);
    const name = problem.sites.find(({ id }) => id === siteId)?.name;
    return { site: { id: siteId, name, lat: heldAt.lat, lon: heldAt.lon, serviceSeconds: value }, heldAt };
  });
}
