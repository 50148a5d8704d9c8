import { InputError } from "../../model/input-error.js";
import { planFormatOf } from "../../model/plan-format.js";
import type { Problem } from "../../model/problem.js";
import { utcOffsetsAround } from "../../model/utc-offsets.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { Refusal } from "../refusal.js";
import { readDriverDetails } from "../sites/driver-details.js";
import { asShownTo } from "./believed-reports.js";
import { withMatrixCutDown } from "./cut-down.js";
import { loadRun } from "./load-run.js";
import { progressOfRun, stepOfCrew } from "./run-state.js";
import type { Bundle } from "./shown-run.js";

export interface BundleOrder {
  crewId?: string;
  /** The newest format of plan that the caller's rules can drive. Left out: any. */
  formatVersion?: number;
}

/** What one crew's phone needs in order to go on without signal. */
export async function readBundle(context: Context, runId: string, order: BundleOrder): Promise<Bundle> {
  const { crewId } = order;
  const run = await loadRun(context, context.driversDb, runId);
  const { tours } = run;
  const own = tours.find(({ tour }) => tour.crewId === crewId || (crewId === undefined && tours.length === 1));
  if (!own) {
    const known = tours.map(({ tour }) => `"${tour.crewId}"`).join(", ");
    throw new InputError({ field: "crewId", message: `must be one of the run's crews: ${known}` });
  }
  const { planId, plan, tour, formerSiteIds, isTakenOut } = own;
  const carried = [own, ...(sharesJobs(run.problem) ? tours.filter((other) => other !== own) : [])].map(
    (one) => one.tour,
  );
  const crews = run.problem.crews?.filter(({ id }) => id === tour.crewId);
  // The day is driven by its own problem, which may need older rules than a replan's did.
  const formatVersion = planFormatOf({ ...run.problem, crews });
  if (formatVersion > (order.formatVersion ?? Infinity)) {
    throw new Refusal("conflict", "This run needs a newer driver's page. Reload the page while there is signal.");
  }

  // The first format's rules refuse a report of an unloading or a break, and another crew's is nothing to them.
  const reports = run.reports.filter(
    ({ kind, crewId = tour.crewId }) =>
      formatVersion > 1 || crewId === tour.crewId || (kind !== "unloaded" && kind !== "break"),
  );
  const named = [...carried.flatMap(({ stops }) => stops), ...reports].map(({ siteId }) => siteId);
  // A page of the first format has no use for stops that are no longer the crew's.
  const needed = new Set([...named, ...((order.formatVersion ?? 1) > 1 ? formerSiteIds : [])]);
  const { name, unit, timeZone } = await readDepotWithoutTravel(context.driversDb, run.depotId);
  const ownSiteIds = [...tour.stops.map(({ siteId }) => siteId), ...formerSiteIds];
  const details = await readDriverDetails(context.driversDb, run.depotId, ownSiteIds);
  const progress = progressOfRun(run);
  return {
    runId,
    crewId: tour.crewId,
    planId,
    startedAt: run.startedAt.toISOString(),
    status: progress.finished ? "finished" : "active",
    closedAt: run.closedAt?.toISOString(),
    takenOut: isTakenOut || undefined,
    depot: { id: run.depotId, name, unit, timeZone, utcOffsets: utcOffsetsAround(run.startedAt, 2, timeZone) },
    problem: forPhone(run.problem, needed),
    siteDetails: details.size > 0 ? [...details].map(([id, told]) => ({ id, ...told })) : undefined,
    plan: { ...plan, formatVersion, tours: carried },
    reports: reports.map((report) => asShownTo(tour.crewId, report)),
    step: stepOfCrew(progress, tour.crewId),
    progress,
  };
}

/** No rule reads distances, and they would double a matrix. */
function forPhone(problem: Problem, siteIds: ReadonlySet<string>): Problem {
  const travel = problem.travel.kind === "matrix" ? { ...problem.travel, metres: undefined } : problem.travel;
  return withMatrixCutDown({ ...problem, travel, sites: problem.sites.filter(({ id }) => siteIds.has(id)) });
}

/** A job that another crew was told to do counts as under way, and only that crew's tour says whether it was. */
function sharesJobs({ goal, crews }: Problem): boolean {
  return goal.kind === "complete" && crews?.[0].quota === undefined;
}
