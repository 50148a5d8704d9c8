import { z } from "zod";
import type { Goal } from "../../model/goal.js";
import type { Forecast, Plan } from "../../model/plan.js";
import { dateSchema, idSchema } from "../../model/scalars.js";
import type { Transaction } from "../../store/database.js";
import { fromDateColumn, toDateColumn } from "../../store/date-column.js";
import type { Prisma } from "../../store/generated/client.js";
import type { Context } from "../context.js";
import { pageOf, pageQuerySchema, readCursor, type Page } from "../page.js";
import { notFound, Refusal } from "../refusal.js";
import type { PlanRequest } from "./plan-request.js";
import { planStatusSchema, type PlanSummary, type ShownPlan } from "./shown-plan.js";

export const planQuerySchema = pageQuerySchema.extend({
  depotId: idSchema.optional(),
  date: dateSchema.optional(),
  status: planStatusSchema.optional(),
  runId: z.guid().optional().describe("The plans that were appended to this run. Without it, such plans are left out."),
});

const SUMMARY = {
  omit: { request: true, problem: true, result: true },
  include: { replan: { select: { runId: true } } },
} as const;

export async function readPlan({ db }: Pick<Context, "db">, id: string): Promise<ShownPlan> {
  const row = await db.plan.findUnique({ ...SUMMARY, where: { id }, omit: { problem: true } });
  if (!row) throw notFound("plan", id);
  return { ...summaryOf(row), request: row.request as PlanRequest, ...(row.result as Plan | null) };
}

export async function readPlanSummary(db: Transaction, id: string): Promise<PlanSummary> {
  const row = await db.plan.findUnique({ ...SUMMARY, where: { id } });
  if (!row) throw notFound("plan", id);
  return summaryOf(row);
}

/** Newest first. */
export async function listPlans({ db }: Context, query: z.infer<typeof planQuerySchema>): Promise<Page<PlanSummary>> {
  const { depotId, date, status, runId } = query;
  const rows = await db.plan.findMany({
    ...SUMMARY,
    where: {
      id: { lt: readCursor(query, z.uuid()) },
      depotId,
      date: date && toDateColumn(date),
      status,
      replan: runId === undefined ? { is: null } : { runId },
    },
    orderBy: { id: "desc" },
    take: query.limit + 1,
  });
  return pageOf(rows.map(summaryOf), query, ({ id }) => id);
}

/** The frozen problem as JSON text, just as it is stored. */
export async function readProblemJson(db: Transaction, id: string): Promise<string> {
  const [row] = await db.$queryRaw<{ status: string; json: string | null }[]>`
    SELECT status::text, problem::text AS json FROM "Plan" WHERE id = ${id}::uuid`;
  if (!row) throw notFound("plan", id);
  if (row.json === null) throw new Refusal("conflict", `The plan is ${row.status}, and has no frozen problem.`);
  return row.json;
}

function summaryOf(row: Prisma.PlanGetPayload<typeof SUMMARY>): PlanSummary {
  return {
    id: row.id,
    status: row.status,
    progress: row.progress,
    error: row.failure ?? undefined,
    depotId: row.depotId,
    runId: row.replan?.runId,
    goal: row.goal as Goal,
    date: fromDateColumn(row.date),
    startsAt: row.startsAt.toISOString(),
    createdAt: row.createdAt.toISOString(),
    finishedAt: row.finishedAt?.toISOString(),
    distributionsVersion: row.distributionsVersion ?? undefined,
    forecast: (row.forecast ?? undefined) as Forecast | undefined,
  };
}
