import { measureOf, type Draft } from "../../learning/learned-problem.js";
import { InputError } from "../../model/input-error.js";
import { windowsFrom } from "../../model/opening-hours.js";
import { isOffOn } from "../../model/site-record.js";
import type { Depot } from "../../store/depots/depot.js";
import type { PlanRequest } from "../../store/plans/plan-request.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { siteToLearn } from "../learning/site-to-learn.js";
import { planStartOf } from "../plans/crew-starts.js";
import { onRoads } from "../plans/frozen.js";
import { onTheClock } from "../plans/on-the-clock.js";
import { problemFrame } from "../plans/problem-frame.js";
import { bareSite, isOnMatrix } from "../plans/problem-sites.js";
import { timesInUse } from "../times/read-times.js";

/** The problems of past days, as the depot's crews, sites and roads are now, but for their distributions. */
export async function draftsOf(
  context: Context,
  depot: Depot,
  request: PlanRequest,
  signal: AbortSignal,
): Promise<{ draftOn: (date: string) => Promise<Draft>; warnings: string[] }> {
  const { db } = context;
  const measure = measureOf(request.goal);
  const frame = await problemFrame(db, depot, request);
  const chosen = (await findSites(db, depot.id, { tags: request.tags })).filter(isOnMatrix(frame.travel));
  if (chosen.length === 0) throw new InputError({ message: "There are no sites to replay." });
  // The roads are the same on every day, so they are fetched once, for sites that as yet hold nothing.
  const places = chosen.map(({ id, lat, lon }) => ({ id, lat, lon, [measure]: 0 }));
  const { problem, warnings } = await onRoads(context, { request, signal }, { ...frame, sites: places });
  const reached = new Set(problem.sites.map(({ id }) => id));

  async function draftOn(date: string): Promise<Draft> {
    const startsAt = planStartOf(depot, { ...request, startTime: depot.startTime }, date, context.now());
    const windowsOf = windowsFrom(startsAt, depot.timeZone);
    const { stopSeconds } = await timesInUse(db, depot, frame.travel, date);
    const sites = chosen
      .filter((site) => reached.has(site.id) && !isOffOn(site, date))
      .map((site) => ({ ...bareSite(site, stopSeconds, windowsOf), ...siteToLearn(site, measure) }));
    return { ...(await onTheClock(db, problem, { depot, request, date, startsAt })), sites };
  }
  return { draftOn, warnings };
}
