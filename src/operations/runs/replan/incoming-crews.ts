import type { Crew } from "../../../model/crew.js";
import { crewsOf } from "../../../model/crews.js";
import { InputError } from "../../../model/input-error.js";
import type { Progress } from "../../../rules/progress.js";
import type { Transaction } from "../../../store/database.js";
import type { DepotCrew } from "../../../store/depots/depot-crews.js";
import { findDayProblem } from "../../../store/runs/find-day-problem.js";
import { readDepot } from "../../depots/read-depots.js";
import { onTheClock } from "../../plans/on-the-clock.js";
import { crewsAskedFor, problemCrews } from "../../plans/problem-crews.js";
import { depotRequestOf, readStoredPlan } from "../../plans/read-plans.js";
import type { Run } from "../load-run.js";

const DAY_SECONDS = 86_400;

/** How far into the run it is now. A run of another day has only its reports to go by. */
export function clockOfRun({ startedAt }: Run, { crews }: Progress, now: Date): number {
  const seconds = Math.round((now.getTime() - startedAt.getTime()) / 1000);
  if (seconds >= 0 && seconds < DAY_SECONDS) return seconds;
  return Math.max(0, ...crews.filter(({ siteId }) => siteId !== undefined).map(({ elapsedSeconds }) => elapsedSeconds));
}

/**
 * The crews that a dispatcher brings in, as the day's problem is to have them. One that was taken out comes back as it
 * was. Any other is the depot's crew of that name, if there is one, and leaves at `clock` unless it is told a time.
 */
export async function incomingCrews(
  tx: Transaction,
  run: Run,
  asked: readonly DepotCrew[],
  clock: number,
): Promise<Crew[]> {
  if (asked.length === 0) return [];
  const depot = await readDepot(tx, run.depotId);
  const request = depotRequestOf(await readStoredPlan(tx, run.planId));
  const usual = crewsAskedFor(depot, { ...request, crews: undefined }) ?? [];
  const crews = asked.map((crew) => {
    const startSeconds = crew.startSeconds ?? (crew.startTime === undefined ? clock : undefined);
    const own = usual.find(({ id }) => id === crew.id);
    return { ...own, quota: undefined, startTime: undefined, callOutSeconds: undefined, ...crew, startSeconds };
  });

  const placed = await problemCrews(tx, depot, run.problem.depot.id ?? depot.id, crews).catch(renamed);
  const departure = { depot, request: { ...request, crews }, date: run.date, startsAt: run.startedAt };
  const timed = crewsOf(await onTheClock(tx, { ...run.problem, crews: placed }, departure));
  const earlier = await crewsAsTheyCame(tx, run);
  return timed.map((crew, index) => {
    const former = earlier.findLast(({ id }) => id === crew.id);
    const { shiftSeconds = former?.shiftSeconds, quota } = asked[index];
    return former ? { ...former, shiftSeconds, quota, firstStops: [], pinnedStops: [] } : crew;
  });
}

/** Each crew that the run has had, as it was before it was taken out. */
async function crewsAsTheyCame(tx: Transaction, run: Run): Promise<Crew[]> {
  const first = await findDayProblem(tx, run.hasDayProblem ? run.id : run.planId);
  const broughtIn = run.replans.flatMap(({ status, bringInCrews = [] }) => (status === "ready" ? bringInCrews : []));
  return [...(first ? crewsOf(first) : []), ...broughtIn];
}

function renamed(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(
    error.issues.map((issue) => ({ ...issue, field: issue.field?.replace(/^crews/, "bringInCrews") })),
  );
}
