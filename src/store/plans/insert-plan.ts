import type { Transaction } from "../database.js";
import { toDateColumn } from "../date-column.js";
import type { ByHand } from "./by-hand.js";
import { isWholeProblem, type SubmittedRequest } from "./plan-request.js";

export interface NewPlan {
  request: SubmittedRequest;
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
  const { request } = plan;
  const depotId = isWholeProblem(request) ? undefined : request.depotId;
  const { id } = await tx.plan.create({
    data: { ...plan, depotId, goal: request.goal, date: toDateColumn(date) },
    select: { id: true },
  });
  return id;
}
