import { crewsOf } from "../../model/crews.js";
import type { Context } from "../context.js";
import { isTakenOut, stopsOf } from "../runs/crews-out.js";
import { loadRun } from "../runs/load-run.js";
import { restOfDay } from "../runs/replan/rest-of-day.js";
import { ruledProgress } from "../runs/run-state.js";
import { exportTours, type ExportOrder } from "./export-plan.js";
import type { ExportedFile } from "./exported-file.js";

/** What is still ahead of a run's crews, timed from where they stand and for what is left of the quota. */
export async function exportRoute(context: Context, id: string, order: ExportOrder): Promise<ExportedFile> {
  const run = await loadRun(context, context.db, id);
  const ruled = ruledProgress(run);
  const going = ruled.crews.filter(({ crewId }) => !isTakenOut(run, crewId));
  const reportedSiteIds = ruled.reportedSiteIds.filter((siteId) =>
    going.every(({ returnsTo }) => returnsTo !== siteId),
  );
  const rest = restOfDay(run, { ...ruled, reportedSiteIds }, going);

  const ahead = new Set(rest.sites.map((site) => site.id));
  const crews = crewsOf(rest).map((crew, index) => {
    const stops = new Set([going[index].returnsTo ?? [], stopsOf(run, [going[index]])].flat());
    return { ...crew, stops: [...stops].filter((siteId) => ahead.has(siteId)) };
  });
  const problem = { ...rest, crews };
  const task = { problemJson: JSON.stringify(problem), options: { effort: "quick" as const } };
  const plan = await context.threads.run("plan", task, { lane: "short" });
  return exportTours(context, { ...run, title: "route", startsAt: run.startedAt, problem, plan }, order);
}
