import { enqueue } from "../../../queue/outbox.js";
import type { Transaction } from "../../../store/database.js";
import { insertPlan } from "../../../store/plans/insert-plan.js";
import { insertReplan } from "../../../store/runs/insert-replan.js";
import type { ReplanOrder } from "../../../store/runs/run.js";
import { depotRequestOf, readStoredPlan } from "../../plans/read-plans.js";
import type { Run } from "../load-run.js";

/** Queues a plan for the rest of the run, and gives its id. The caller has locked the run's plans. */
export async function appendPlan(tx: Transaction, run: Run, order: ReplanOrder, now: Date): Promise<string> {
  const { depotId, goal, strategy, effort, seed, paper } = depotRequestOf(await readStoredPlan(tx, run.planId));
  // Crews stand still until it is ready, so a long search would cost more than it saves.
  const request = { depotId, goal, strategy, seed, paper, effort: effort === "quick" ? effort : undefined };
  const id = await insertPlan(tx, { request, date: run.date, startsAt: run.startedAt, createdAt: now });
  await insertReplan(tx, run, id, order);
  await enqueue(tx, { kind: "replan", subjectId: id });
  return id;
}
