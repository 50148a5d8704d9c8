import { findProblemWithoutTimes } from "../../store/plans/find-problem.js";
import type { Context } from "../context.js";
import { withMatrixCutDown } from "./cut-down.js";
import { dayLevelOf } from "./day-level.js";
import { loadRun, type Run } from "./load-run.js";
import type { LiveForecast } from "./shown-run.js";

/** The rest of a run, on the tours that its crews have now and on the kind of day that they have found. */
export async function readLiveForecast(context: Context, id: string): Promise<LiveForecast> {
  const run = await loadRun(context, context.db, id);
  const { reports } = run;
  const tours = run.tours.map(({ tour }) => (run.closedAt ? { ...tour, stops: [] } : tour));
  const needed = new Set([...tours.flatMap(({ stops }) => stops), ...reports].map(({ siteId }) => siteId));
  const sites = run.problem.sites.filter((site) => needed.has(site.id));
  const problem = withMatrixCutDown({ ...run.problem, sites, dayLevel: dayLevelOf(run) });
  const input = { problem, plan: { tours }, reports, startedAt: run.startedAt.toISOString() };
  return context.threads.run(
    "restOfRun",
    { ...input, setsOutAt: await replannedStarts(context, run) },
    { lane: "short" },
  );
}

async function replannedStarts({ db }: Context, run: Run): Promise<Map<string, number>> {
  const replanned = run.tours.filter(({ planId, tour }) => planId !== run.planId && tour.stops.length > 0);
  const starts = new Map<string, number>();
  for (const planId of new Set(replanned.map((driven) => driven.planId))) {
    const { crews = [] } = (await findProblemWithoutTimes(db, planId)) ?? {};
    for (const { id, startSeconds = 0 } of crews) {
      if (replanned.some((driven) => driven.planId === planId && driven.tour.crewId === id))
        starts.set(id, startSeconds);
    }
  }
  return starts;
}
