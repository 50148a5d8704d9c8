import type { Transaction } from "../database.js";
import type { ReplanOrder, StoredRun } from "./run.js";

/** Makes a queued plan the run's next. */
export async function insertReplan(tx: Transaction, run: StoredRun, planId: string, order: ReplanOrder): Promise<void> {
  const { cause, crewIds, addSiteIds, closeSiteIds, ...changes } = order;
  const place = { runId: run.id, position: run.replans.length + 1, planId };
  await tx.replan.createMany({ data: { ...place, cause, crewIds, addSiteIds, closeSiteIds, changes } });
}
