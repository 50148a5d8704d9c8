import type { RunInput } from "../../rules/replay.js";
import { withMatrixCutDown } from "./cut-down.js";
import { dayLevelOf } from "./day-level.js";
import type { Run } from "./load-run.js";

/** A run to be played on: the tours that its crews have now, and the kind of day that they have found. */
export function dayToPlay(run: Run): RunInput {
  const tours = run.tours.map(({ tour }) => (run.closedAt ? { ...tour, stops: [] } : tour));
  const problem = { ...run.problem, dayLevel: dayLevelOf(run) };
  return withOwnSitesOnly({ problem, plan: { tours }, reports: run.reports, startedAt: run.startedAt.toISOString() });
}

/** A thread is sent a copy, and a whole depot's matrix is large. */
export function withOwnSitesOnly(day: RunInput): RunInput {
  const { problem, plan, reports } = day;
  const ids = new Set([...plan.tours.flatMap(({ stops }) => stops), ...reports].map(({ siteId }) => siteId));
  return { ...day, problem: withMatrixCutDown({ ...problem, sites: problem.sites.filter(({ id }) => ids.has(id)) }) };
}
