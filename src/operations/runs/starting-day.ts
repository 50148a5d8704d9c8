import { windowsFrom } from "../../model/opening-hours.js";
import type { Problem } from "../../model/problem.js";
import type { Transaction } from "../../store/database.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { recountClock, type Departure } from "../plans/on-the-clock.js";
import { droppedNotices, goneAmong, withClosed } from "./gone-sites.js";

export interface StartingDay {
  /** Left out: the plan's problem holds as it is. */
  dayProblem?: Problem;
  warnings: string[];
}

/** What has changed for a plan's crews between its making and their departure. */
export async function startingDay(
  { planCache }: Context,
  tx: Transaction,
  plan: { id: string; startsAt: string },
  departure: Departure,
): Promise<StartingDay> {
  const { depot, date, startsAt } = departure;
  const planned = await planCache.dayProblem(tx, plan.id);
  const { tours } = await planCache.plan(tx, plan.id);
  const onTour = new Set(tours.flatMap(({ stops }) => stops.map(({ siteId }) => siteId)));
  const stops = planned.sites.filter(({ id }) => onTour.has(id));
  const gone = await goneAmong(tx, stops, { ...depot, depotId: depot.id, date, goal: planned.goal });

  const isOnTime = startsAt.getTime() === Date.parse(plan.startsAt);
  const timed = isOnTime ? planned : await recounted(tx, planned, departure);
  const day = withClosed(
    timed,
    gone.map(({ id }) => id),
  );
  return { dayProblem: day === planned ? undefined : day, warnings: droppedNotices(gone) };
}

/** Hours, breaks and traffic go by the clock on the wall, so a run that sets out late has less time before each. */
async function recounted(tx: Transaction, planned: Problem, departure: Departure): Promise<Problem> {
  const { depot, startsAt } = departure;
  const problem = await recountClock(tx, planned, departure);
  const ids = problem.sites.filter(({ open }) => open).map(({ id }) => id);
  if (ids.length === 0) return problem;

  const windowsOf = windowsFrom(startsAt, depot.timeZone);
  const stored = await findSites(tx, depot.id, { ids });
  const windows = new Map(stored.map(({ id, openingHours }) => [id, openingHours && windowsOf(openingHours)]));
  // A site that has since been deleted has no hours to go by, and counts as closed.
  const sites = problem.sites.map((site) =>
    site.open ? { ...site, open: windows.has(site.id) ? windows.get(site.id) : [] } : site,
  );
  return { ...problem, sites };
}
