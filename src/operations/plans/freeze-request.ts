import { idleTermWarnings } from "../../horizon/idle-terms.js";
import { InputError } from "../../model/input-error.js";
import { isOffOn } from "../../model/site-record.js";
import { swappedComplaint } from "../../model/swapped.js";
import type { Depot } from "../../store/depots/depot.js";
import type { Frozen } from "../../store/plans/store-frozen.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { RequestedProblem } from "../../travel/requested-travel.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { doneBy } from "../horizon/done-by.js";
import { priceProblem } from "../horizon/price-problem.js";
import { settleDepotRuns } from "../runs/settle-run.js";
import { onRoads, type PlanInHand } from "./frozen.js";
import { onTheClock } from "./on-the-clock.js";
import { problemFrame } from "./problem-frame.js";
import { leftOut, problemSites } from "./problem-sites.js";

/** Makes a request's problem from its depot as that is now. */
export async function freezeRequest(context: Context, plan: PlanInHand): Promise<Frozen> {
  const { request, date, startsAt } = plan;
  const { depotId, goal, siteIds, tags } = request;
  // What crews have already reported counts, even if the outcome worker is behind.
  const unsettled = await settleDepotRuns(context, depotId);
  const depot = await readDepot(context.db, depotId);
  const frame = await problemFrame(context.db, depot, request);

  const chosen = await findSites(context.db, depotId, { ids: siteIds, tags });
  if (chosen.length === 0) {
    if (tags) throw new InputError({ field: "tags", message: "no site to be planned has any of these" });
    throw new InputError({ message: `Depot "${depotId}" has no sites to plan. Add or import some.` });
  }
  const found = new Set(chosen.map(({ id }) => id));
  const deleted = tags ? [] : (siteIds ?? []).filter((id) => !found.has(id)).map((id) => ({ id }));
  const done = new Set(goal.kind === "complete" ? chosen.filter(await doneBy(context.db, depot, date)) : []);
  const off = new Set(chosen.filter((site) => !done.has(site) && isOffOn(site, date)));
  const pool = chosen.filter((site) => !done.has(site) && !off.has(site));
  const made = await problemSites(context, pool, { depot, goal, travel: frame.travel, date, startsAt });
  const lessons = [...made.warnings, ...idleTermWarnings(goal, depot, pool, made.learned)];
  if (made.sites.length === 0 && pool.length > 0) {
    throw new InputError({ message: `No site can be planned. ${lessons.join(" ")}` });
  }

  const dayLevel = frame.dayLevel ?? made.dayLevel;
  const roads = await onRoads(context, plan, { ...frame, dayLevel, sites: made.sites });
  const today = await onTheClock(context.db, roads.problem, { depot, request, date, startsAt });
  const { problem, warnings } = await priceProblem(context, plan, today, {
    depot,
    date,
    sites: pool,
    learned: made.learned,
  });
  // These leave the pool as a matter of course, which is news only if they were named, or none is left.
  const idle = [
    ...leftOut([...done], "whose job is done and not reopened"),
    ...leftOut([...off], "switched off for that day"),
  ];
  return {
    problem,
    distributionsVersion: made.distributionsVersion,
    warnings: [
      ...unsettled,
      // On straight lines, the planner gives this warning itself.
      ...(problem.travel.kind === "straightLine" ? [] : swappedWarning(depot, pool)),
      ...sharedRowWarning(frame, pool),
      ...leftOut(deleted, "that the depot no longer has"),
      ...(siteIds || pool.length === 0 ? idle : []),
      ...lessons,
      ...roads.warnings,
      ...warnings,
    ],
  };
}

/** A site is checked when it is saved. A depot is not, or one whose sites are swapped as well could never be mended. */
function swappedWarning(depot: Depot, sites: readonly StoredSite[]): string[] {
  const site = sites.find((candidate) => swappedComplaint(depot, candidate));
  return site ? [`Site "${site.id}": ${swappedComplaint(depot, site)}.`] : [];
}

function sharedRowWarning({ travel, depot }: RequestedProblem, sites: readonly StoredSite[]): string[] {
  if (travel.kind !== "matrix" || !sites.some(({ id }) => id === depot.id)) return [];
  return [`Site "${depot.id}" has the depot's id, and so the depot's row of the matrix.`];
}
