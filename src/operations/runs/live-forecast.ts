import { findProblemWithoutTimes } from "../../store/plans/find-problem.js";
import type { Context } from "../context.js";
import { dayToPlay } from "./day-to-play.js";
import { loadRun, type Run } from "./load-run.js";
import type { LiveForecast } from "./shown-run.js";

/** The rest of a run, given its reports. */
export async function readLiveForecast(context: Context, id: string): Promise<LiveForecast> {
  const run = await loadRun(context, context.db, id);
  const input = { ...dayToPlay(run), setsOutAt: await replannedStarts(context, run) };
  return context.threads.run("restOfRun", input, { lane: "short" });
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
