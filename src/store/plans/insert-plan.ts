import type { Transaction } from "../database.js";
import { toDateColumn } from "../date-column.js";
import type { ByHand } from "./by-hand.js";
import type { PlanRequest } from "./plan-request.js";

export interface NewPlan {
  request: PlanRequest;
  date: string;
  startsAt: Date;
  createdAt: Date;
  /** Nightly work, which gives way to what a dispatcher asks for. */
  background?: boolean;
  idempotencyKey?: string;
  supersedesId?: string;
  byHand?: ByHand;
}

/** Stores a plan as queued, and gives its id. */
export async function insertPlan(tx: Transaction, { date, ...plan }: NewPlan): Promise<string> {
  const { depotId, goal } = plan.request;
  const { id } = await tx.plan.create({
    data: { ...plan, depotId, goal, date: toDateColumn(date) },
    select: { id: true },
  });
  return id;
}
