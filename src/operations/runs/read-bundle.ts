import { InputError } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import type { Context } from "../context.js";
import { withMatrixCutDown } from "./cut-down.js";
import { loadRun } from "./load-run.js";
import { stateOf, stepOfCrew } from "./run-state.js";
import type { Bundle } from "./shown-run.js";

/** What one crew's phone needs in order to go on without signal. */
export async function readBundle(context: Context, runId: string, crewId?: string): Promise<Bundle> {
  const run = await loadRun(context, context.db, runId);
  const { tours, reports } = run;
  const own = tours.find(({ tour }) => tour.crewId === crewId || (crewId === undefined && tours.length === 1));
  if (!own) {
    const known = tours.map(({ tour }) => `"${tour.crewId}"`).join(", ");
    throw new InputError({ field: "crewId", message: `must be one of the run's crews: ${known}` });
  }
  const { name, unit } = await context.db.depot.findUniqueOrThrow({
    where: { id: run.depotId },
    select: { name: true, unit: true },
  });
  const { planId, plan, tour } = own;
  const others = sharesJobs(run.problem) ? tours.filter((other) => other !== own) : [];
  const carried = [tour, ...others.map((other) => other.tour)];
  const needed = new Set([...carried.flatMap(({ stops }) => stops), ...reports].map(({ siteId }) => siteId));
  const { status, progress } = stateOf(run);
  return {
    runId,
    crewId: tour.crewId,
    planId,
    startedAt: run.startedAt.toISOString(),
    status,
    closedAt: run.closedAt?.toISOString(),
    depot: { id: run.depotId, name: name ?? undefined, unit: unit ?? undefined, timeZone: run.timeZone },
    problem: withMatrixCutDown({ ...run.problem, sites: run.problem.sites.filter(({ id }) => needed.has(id)) }),
    plan: { ...plan, tours: carried },
    reports,
    step: stepOfCrew(progress, tour.crewId),
    progress,
  };
}

/** A job that another crew was told to do counts as under way, and only that crew's tour says whether it was. */
function sharesJobs({ goal, crews }: Problem): boolean {
  return goal.kind === "complete" && crews?.[0].quota === undefined;
}
