import type { Context } from "../context.js";
import { isTakenOut } from "../runs/crews-out.js";
import { loadRun } from "../runs/load-run.js";
import { restOfDay } from "../runs/replan/rest-of-day.js";
import { ruledProgress } from "../runs/run-state.js";
import { exportTours, type ExportOrder } from "./export-plan.js";
import type { ExportedFile } from "./exported-file.js";

/** What is still ahead of a run's crews, from where they stand and for what is left of the quota. */
export async function exportRoute(context: Context, id: string, order: ExportOrder): Promise<ExportedFile> {
  const run = await loadRun(context, context.db, id);
  const ruled = ruledProgress(run);
  const problem = restOfDay(
    run,
    ruled,
    ruled.crews.filter(({ crewId }) => !isTakenOut(run, crewId)),
  );
  const ahead = new Set(problem.sites.map((site) => site.id));
  const driven = run.tours.filter((one) => !one.isTakenOut);
  const tours = driven.map(({ tour }) => ({ ...tour, stops: tour.stops.filter(({ siteId }) => ahead.has(siteId)) }));
  const plan = { ...driven[0].plan, tours };
  return exportTours(context, { ...run, title: "route", startsAt: run.startedAt, problem, plan }, order);
}
