import { z } from "zod";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { dateSchema, idSchema } from "../../model/scalars.js";
import type { Transaction } from "../../store/database.js";
import { decodeProblem } from "../../store/plans/decode.js";
import { findPlanSummaries, findPlanSummary } from "../../store/plans/find-plan-summaries.js";
import { findPlan, type StoredPlan } from "../../store/plans/find-plan.js";
import { findProblemJson, findProblemWithoutTimes } from "../../store/plans/find-problem.js";
import { isWholeProblem, type PlanRequest } from "../../store/plans/plan-request.js";
import { planStatusSchema, type PlanSummary } from "../../store/plans/plan-summary.js";
import type { Context } from "../context.js";
import { pageOf, pageQuerySchema, readCursor, type Page } from "../page.js";
import { notFound, Refusal } from "../refusal.js";
import { shownPlanOf, type ShownPlan } from "./shown-plan.js";

export const planQuerySchema = pageQuerySchema.extend({
  depotId: idSchema.optional(),
  date: dateSchema.optional(),
  status: planStatusSchema.optional(),
  runId: z.guid().optional().describe("The plans that were appended to this run. Without it, such plans are left out."),
  superseded: z.stringbool().optional().describe("false leaves out the plans that a change by hand has replaced."),
});

export async function readPlan({ db }: Pick<Context, "db">, id: string): Promise<ShownPlan> {
  return shownPlanOf(await readStoredPlan(db, id));
}

export async function readStoredPlan(db: Transaction, id: string): Promise<StoredPlan> {
  const plan = await findPlan(db, id);
  if (!plan) throw notFound("plan", id);
  return plan;
}

/** Refuses a plan that is not ready. `wanted` says what for, as in "exported". */
export async function readReadyPlan(
  db: Transaction,
  id: string,
  wanted: string,
): Promise<StoredPlan & { result: Plan }> {
  const { result, ...plan } = await readStoredPlan(db, id);
  if (result) return { ...plan, result };
  throw new Refusal("conflict", `The plan is ${plan.summary.status}, and only a ready plan can be ${wanted}.`);
}

/** The request of a plan that must have a depot, as one that is driven must. */
export function depotRequestOf({ request }: StoredPlan): PlanRequest {
  if (!isWholeProblem(request)) return request;
  throw new Refusal("conflict", "The plan was made from a whole problem, and has no depot for runs or further sites.");
}

export async function readPlanSummary(db: Transaction, id: string): Promise<PlanSummary> {
  const summary = await findPlanSummary(db, id);
  if (!summary) throw notFound("plan", id);
  return summary;
}

/** Newest first. */
export async function listPlans({ db }: Context, query: z.infer<typeof planQuerySchema>): Promise<Page<PlanSummary>> {
  const filter = { ...query, beforeId: readCursor(query, z.uuid()), limit: query.limit + 1 };
  return pageOf(await findPlanSummaries(db, filter), query, ({ id }) => id);
}

export async function readProblem(db: Transaction, id: string): Promise<Problem> {
  return decodeProblem(JSON.parse(await readProblemJson(db, id)));
}

/** The frozen problem as JSON text, just as it is stored. */
export async function readProblemJson(db: Transaction, id: string): Promise<string> {
  return (await findProblemJson(db, id)) ?? refuseAsUnfrozen(db, id);
}

/** The frozen problem, with no rows in its matrix. */
export async function readProblemWithoutTimes(db: Transaction, id: string): Promise<Problem> {
  return (await findProblemWithoutTimes(db, id)) ?? refuseAsUnfrozen(db, id);
}

async function refuseAsUnfrozen(db: Transaction, id: string): Promise<never> {
  const { status } = await readPlanSummary(db, id);
  throw new Refusal("conflict", `The plan is ${status}, and has no frozen problem.`);
}
