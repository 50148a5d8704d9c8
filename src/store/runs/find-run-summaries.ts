import { z } from "zod";
import { goalSchema, type Goal } from "../../model/goal.js";
import { planSchema, type Forecast } from "../../model/plan.js";
import type { Transaction } from "../database.js";
import { fromDateColumn } from "../date-column.js";
import { within, type DateRange } from "../date-range.js";
import { decodeStored } from "../stored-json.js";
import { runStateSchema, type RunState } from "./run-state.js";
import type { StoredRun } from "./run.js";

const FORMAT = {
  name: "run",
  version: 1,
  schema: z.object({ state: runStateSchema, goal: goalSchema, forecast: planSchema.shape.forecast }),
};

export interface StoredSummary extends Pick<
  StoredRun,
  "id" | "depotId" | "planId" | "date" | "startedAt" | "closedAt" | "finishedAt"
> {
  createdAt: Date;
  goal: Goal;
  forecast: Forecast;
  /** As the outcome worker last left it. */
  state: RunState;
  /** Whether the run has changed since. */
  isBehind: boolean;
}

export interface RunFilter extends DateRange {
  id?: string;
  depotId?: string;
  planId?: string;
  crewId?: string;
  /** Runs that are behind pass this too, since their status is not known. */
  status?: RunState["status"];
  beforeId?: string;
  limit?: number;
}

/** Newest first. */
export async function findRunSummaries(db: Transaction, filter: RunFilter): Promise<StoredSummary[]> {
  const { id, depotId, planId, crewId, status, beforeId, limit } = filter;
  const isBehind = { revision: { gt: db.run.fields.settledRevision } };
  const rows = await db.run.findMany({
    where: {
      id: { equals: id, lt: beforeId },
      depotId,
      planId,
      date: within(filter),
      summary: crewId === undefined ? undefined : { path: ["progress", "crews"], array_contains: [{ crewId }] },
      OR: status && [isBehind, { finishedAt: status === "active" ? null : { not: null } }],
    },
    omit: { dayProblem: true, warnings: true },
    include: { plan: { select: { goal: true, forecast: true } } },
    orderBy: { id: "desc" },
    take: limit,
  });
  return rows.map(({ plan, summary, formatVersion, revision, settledRevision, ...row }) => ({
    ...row,
    ...decodeStored(FORMAT, { ...plan, state: summary }, formatVersion),
    date: fromDateColumn(row.date),
    isBehind: revision > settledRevision,
  }));
}
