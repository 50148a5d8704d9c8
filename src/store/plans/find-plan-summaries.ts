import { z } from "zod";
import type { Transaction } from "../database.js";
import { fromDateColumn, toDateColumn } from "../date-column.js";
import type { Prisma } from "../generated/client.js";
import { decodeStored } from "../stored-json.js";
import { planSummarySchema, type PlanStatus, type PlanSummary } from "./plan-summary.js";

const { goal, forecast } = planSummarySchema.shape;
const FORMAT = { name: "plan's summary", version: 1, schema: z.object({ goal, forecast }) };

export const SUMMARY = {
  omit: { request: true, problem: true, result: true, byHand: true },
  include: { replan: { select: { runId: true } }, runs: { select: { id: true }, take: 1 } },
} as const;

export interface PlanFilter {
  depotId?: string;
  date?: string;
  status?: PlanStatus;
  /** The plans that were appended to this run. Without it, such plans are left out. */
  runId?: string;
  superseded?: boolean;
  beforeId?: string;
  limit?: number;
}

export async function findPlanSummary(db: Transaction, id: string): Promise<PlanSummary | undefined> {
  const row = await db.plan.findUnique({ ...SUMMARY, where: { id } });
  return row ? summaryOf(row) : undefined;
}

/** Newest first. */
export async function findPlanSummaries(db: Transaction, filter: PlanFilter): Promise<PlanSummary[]> {
  const { depotId, date, status, runId, superseded, beforeId, limit } = filter;
  const rows = await db.plan.findMany({
    ...SUMMARY,
    where: {
      id: { lt: beforeId },
      depotId,
      date: date && toDateColumn(date),
      status,
      replan: runId === undefined ? { is: null } : { runId },
      ...(superseded !== undefined && { supersededById: superseded ? { not: null } : null }),
    },
    orderBy: { id: "desc" },
    take: limit,
  });
  return rows.map(summaryOf);
}

export function summaryOf(row: Prisma.PlanGetPayload<typeof SUMMARY>): PlanSummary {
  return {
    id: row.id,
    status: row.status,
    progress: row.progress,
    error: row.failure ?? undefined,
    depotId: row.depotId ?? undefined,
    runId: row.replan?.runId,
    date: fromDateColumn(row.date),
    startsAt: row.startsAt.toISOString(),
    createdAt: row.createdAt.toISOString(),
    finishedAt: row.finishedAt?.toISOString(),
    distributionsVersion: row.distributionsVersion ?? undefined,
    hasRun: row.runs.length > 0 || undefined,
    supersedes: row.supersedesId ?? undefined,
    supersededBy: row.supersededById ?? undefined,
    ...decodeStored(FORMAT, { goal: row.goal, forecast: row.forecast ?? undefined }, row.formatVersion),
  };
}
