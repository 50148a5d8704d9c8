import type { Goal } from "../../model/goal.js";
import type { Problem } from "../../model/problem.js";
import { isOffOn } from "../../model/site-record.js";
import type { Site } from "../../model/site.js";
import type { Transaction } from "../../store/database.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { StoredSite } from "../../store/sites/site.js";
import { doneBy } from "../horizon/done-by.js";

const NAMED_IN_NOTICE = 10;

interface Day {
  date: string;
  goal: Goal;
}

/** A site of a frozen problem to which no crew should be sent any more. */
export interface GoneSite extends Pick<Site, "id" | "name"> {
  why: string;
}

/** Those of `sites` that have been deleted, switched off or done since they were planned. */
export async function goneAmong(
  db: Transaction,
  sites: readonly Site[],
  day: Day & { depotId: string; timeZone: string },
): Promise<GoneSite[]> {
  const found = await findSites(db, day.depotId, { ids: sites.map(({ id }) => id) });
  const isDone = await doneBy(db, { id: day.depotId, timeZone: day.timeZone }, day.date);
  const stored = new Map(found.map((site) => [site.id, isDone(site) ? site : { ...site, doneAt: undefined }]));
  return sites.flatMap(({ id, name, open }) => {
    const site = stored.get(id);
    const why = site ? whyGone(site, day) : "deleted";
    return why && open?.length !== 0 ? { id, name, why } : [];
  });
}

/** Says what to do first, where a site that is asked for would only be dropped again. */
export function whyNotToAdd(site: StoredSite, day: Day): string | undefined {
  const why = whyGone(site, day);
  if (why === "done") return `the job at "${site.id}" is done: reopen it first`;
  return why && `"${site.id}" is switched off: switch it on first`;
}

function whyGone(site: StoredSite, { date, goal }: Day): "switched off" | "done" | undefined {
  if (isOffOn(site, date)) return "switched off";
  return goal.kind === "complete" && site.doneAt !== undefined ? "done" : undefined;
}

/** A notice for each reason. */
export function droppedNotices(gone: readonly GoneSite[]): string[] {
  return [...new Set(gone.map(({ why }) => why))].map((why) => {
    const names = gone.filter((site) => site.why === why).map(({ id, name }) => name ?? id);
    const more = names.length > NAMED_IN_NOTICE ? `, and ${names.length - NAMED_IN_NOTICE} more` : "";
    const stops = names.length === 1 ? "1 stop" : `${names.length} stops`;
    return `Dropped ${stops}, ${why} since the plan was made: ${names.slice(0, NAMED_IN_NOTICE).join(", ")}${more}.`;
  });
}

/** The sites stay in the problem, so that a driver who stands at one can still report on it. */
export function withClosed(problem: Problem, siteIds: readonly string[]): Problem {
  if (siteIds.length === 0) return problem;
  const closed = new Set(siteIds);
  return { ...problem, sites: problem.sites.map((site) => (closed.has(site.id) ? { ...site, open: [] } : site)) };
}
