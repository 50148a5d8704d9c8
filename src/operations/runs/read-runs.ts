import { z } from "zod";
import { idSchema } from "../../model/scalars.js";
import { standingReports } from "../../rules/standing-reports.js";
import { atOneMoment, type Transaction } from "../../store/database.js";
import { findPhotoKeys } from "../../store/photos/find-photo-keys.js";
import { findRunSummaries, type StoredSummary } from "../../store/runs/find-run-summaries.js";
import { runStatusSchema, type RunState } from "../../store/runs/run-state.js";
import type { Replan } from "../../store/runs/run.js";
import type { Context } from "../context.js";
import { dateRangeShape } from "../date-range.js";
import { pageOf, pageQuerySchema, readCursor, type Page } from "../page.js";
import { asShownTo } from "./believed-reports.js";
import { loadRun, type Run } from "./load-run.js";
import { askedSitesOf } from "./replan/asked-sites.js";
import { firstIdsOf } from "./report-lines.js";
import { stateOf, stepOfCrew } from "./run-state.js";
import type { RunSummary, ShownReplan, ShownReport, ShownRun } from "./shown-run.js";

export const runQuerySchema = pageQuerySchema.extend({
  depotId: idSchema.optional(),
  planId: z.guid().optional(),
  status: runStatusSchema.optional(),
  ...dateRangeShape,
});

export function readRun(context: Context, id: string, crewId?: string): Promise<ShownRun> {
  return atOneMoment(context.db, async (tx) => {
    const run = await loadRun(context, tx, id);
    const state = stateOf(run);
    const [stored] = await findRunSummaries(tx, { id });
    return {
      ...summaryOf(stored, state),
      step: crewId !== undefined || run.tours.length === 1 ? stepOfCrew(state.progress, crewId) : undefined,
      replanError: run.replans.at(-1)?.failure ?? undefined,
      replans: run.replans.map(shownReplan),
      askedSites: askedSitesOf(run, state.progress),
      takenOutCrewIds: run.tours.flatMap(({ isTakenOut, tour }) => (isTakenOut ? tour.crewId : [])),
      warnings: warningsOf(run),
      reports: (await shownReports(tx, run)).map((report) => asShownTo(crewId, report)),
      standingReportIds: standingReports(run.reports).map((report) => report.id),
    };
  });
}

/** Newest first. Only the runs with which the outcome worker is behind are played anew. */
export function listRuns(context: Context, query: z.infer<typeof runQuerySchema>): Promise<Page<RunSummary>> {
  const filter = { ...query, beforeId: readCursor(query, z.uuid()), limit: query.limit + 1 };
  return atOneMoment(context.db, async (tx) => {
    const runs = [];
    for (const stored of await findRunSummaries(tx, filter)) {
      runs.push(summaryOf(stored, stored.isBehind ? stateOf(await loadRun(context, tx, stored.id)) : stored.state));
    }
    const page = pageOf(runs, query, ({ id }) => id);
    return { ...page, items: page.items.filter(({ status }) => status === (query.status ?? status)) };
  });
}

/** All of the run's reports, as they came. */
export async function shownReports(db: Transaction, { id, received, reports }: Run): Promise<ShownReport[]> {
  const pictured = new Set<string | undefined>((await findPhotoKeys(db, [id])).map(({ reportId }) => reportId));
  const firstIds = firstIdsOf(reports);
  return received.map(({ report, receivedAt }) => ({
    ...report,
    receivedAt: receivedAt.toISOString(),
    hasPhoto: pictured.has(firstIds.get(report.id)) || undefined,
  }));
}

function shownReplan(replan: Replan): ShownReplan {
  const { planId, cause, status, addSiteIds, closeSiteIds, visitSiteIds = [], takeOutCrewIds = [] } = replan;
  const bringInCrewIds = replan.bringInCrews?.map(({ id }) => id) ?? [];
  return { planId, cause, status, addSiteIds, visitSiteIds, closeSiteIds, takeOutCrewIds, bringInCrewIds };
}

function warningsOf({ warnings, tours }: Run): string[] {
  return [...new Set([...warnings, ...tours.flatMap(({ plan, isTakenOut }) => (isTakenOut ? [] : plan.warnings))])];
}

function summaryOf(stored: StoredSummary, state: RunState): RunSummary {
  const { id, depotId, planId, date, goal, forecast, startedAt, finishedAt, closedAt } = stored;
  return {
    id,
    depotId,
    planId,
    date,
    goal,
    forecast,
    startedAt: startedAt.toISOString(),
    finishedAt: state.status === "finished" ? finishedAt?.toISOString() : undefined,
    closedAt: closedAt?.toISOString(),
    ...state,
  };
}
