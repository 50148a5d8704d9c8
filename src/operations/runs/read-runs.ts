import { z } from "zod";
import type { Goal } from "../../model/goal.js";
import type { Forecast } from "../../model/plan.js";
import { idSchema } from "../../model/scalars.js";
import type { Transaction } from "../../store/database.js";
import { fromDateColumn } from "../../store/date-column.js";
import { within } from "../../store/date-range.js";
import type { Prisma } from "../../store/generated/client.js";
import type { Context } from "../context.js";
import { dateRangeShape } from "../date-range.js";
import { pageOf, pageQuerySchema, readCursor, type Page } from "../page.js";
import { notFound } from "../refusal.js";
import { loadRun } from "./load-run.js";
import { stateOf, stepOfCrew } from "./run-state.js";
import { runStatusSchema, type RunState, type RunSummary, type ShownRun } from "./shown-run.js";

export const runQuerySchema = pageQuerySchema.extend({
  depotId: idSchema.optional(),
  planId: z.guid().optional(),
  status: runStatusSchema.optional(),
  ...dateRangeShape,
});

type RunQuery = z.infer<typeof runQuerySchema>;

const SUMMARY = {
  omit: { dayProblem: true },
  include: { plan: { select: { goal: true, forecast: true } } },
} as const;

/** A run is read in several statements, which must not see it half changed, or half deleted. */
const ONE_MOMENT = { isolationLevel: "RepeatableRead" } as const;

export function readRun(context: Context, id: string, crewId?: string): Promise<ShownRun> {
  return context.db.$transaction(async (tx) => {
    const run = await loadRun(context, tx, id);
    const state = stateOf(run);
    return {
      ...(await readRunSummary(tx, id, state)),
      step: crewId !== undefined || run.tours.length === 1 ? stepOfCrew(state.progress, crewId) : undefined,
      replanError: run.replans.at(-1)?.failure ?? undefined,
      reports: run.received.map(({ report, receivedAt }) => ({
        ...report,
        receivedAt: new Date(receivedAt).toISOString(),
      })),
    };
  }, ONE_MOMENT);
}

/** The run in `state`, or as the outcome worker last left it. */
export async function readRunSummary(db: Transaction, id: string, state?: RunState): Promise<RunSummary> {
  const row = await db.run.findUnique({ ...SUMMARY, where: { id } });
  if (!row) throw notFound("run", id);
  return summaryOf(row, state);
}

/** Newest first. Only the runs with which the outcome worker is behind are played anew. */
export function listRuns(context: Context, query: RunQuery): Promise<Page<RunSummary>> {
  return context.db.$transaction((tx) => pageOfRuns(context, tx, query), ONE_MOMENT);
}

async function pageOfRuns(context: Context, db: Transaction, query: RunQuery): Promise<Page<RunSummary>> {
  const { depotId, planId, status } = query;
  const isBehind = { revision: { gt: context.db.run.fields.settledRevision } };
  const rows = await db.run.findMany({
    ...SUMMARY,
    where: {
      id: { lt: readCursor(query, z.uuid()) },
      depotId,
      planId,
      date: within(query),
      OR: status && [isBehind, { finishedAt: status === "active" ? null : { not: null } }],
    },
    orderBy: { id: "desc" },
    take: query.limit + 1,
  });
  const runs = [];
  for (const row of rows) {
    const state = row.revision > row.settledRevision ? stateOf(await loadRun(context, db, row.id)) : undefined;
    runs.push(summaryOf(row, state));
  }
  const page = pageOf(runs, query, ({ id }) => id);
  return { ...page, items: page.items.filter((run) => status === undefined || run.status === status) };
}

function summaryOf(row: Prisma.RunGetPayload<typeof SUMMARY>, state = row.summary as RunState): RunSummary {
  return {
    id: row.id,
    depotId: row.depotId,
    planId: row.planId,
    date: fromDateColumn(row.date),
    goal: row.plan.goal as Goal,
    forecast: row.plan.forecast as Forecast,
    startedAt: row.startedAt.toISOString(),
    finishedAt: state.status === "finished" ? row.finishedAt?.toISOString() : undefined,
    closedAt: row.closedAt?.toISOString(),
    ...state,
  };
}
