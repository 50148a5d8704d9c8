import type { Plan } from "../../model/plan.js";
import type { Transaction } from "../database.js";
import { PENDING } from "./plan-summary.js";

export type Ending =
  { status: "ready"; result: Plan } | { status: "failed"; failure: string } | { status: "cancelled" };

/** Gives a plan its last status, and tells whether it was still pending. If not, nothing changes. */
export async function storeEnding(tx: Transaction, id: string, ending: Ending, at: Date): Promise<boolean> {
  const ready = ending.status === "ready" && { progress: 1, forecast: ending.result.forecast };
  const { count } = await tx.plan.updateMany({
    where: { id, status: { in: PENDING } },
    data: { ...ending, ...ready, finishedAt: at },
  });
  return count > 0;
}
