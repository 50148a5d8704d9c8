import { InputError } from "../../model/input-error.js";
import { fromDateColumn } from "../../store/date-column.js";
import { RoadEngineError } from "../../travel/road-engine.js";
import type { Context } from "../context.js";
import { freezeReplan, withdrawReplan } from "../runs/freeze-replan.js";
import type { Lane } from "../threads/lanes.js";
import { endPlan } from "./end-plan.js";
import { freezeRequest } from "./freeze-request.js";
import type { Frozen, PlanInHand } from "./frozen.js";
import type { PlanRequest } from "./plan-request.js";
import { readProblemJson } from "./read-plans.js";
import { PENDING } from "./shown-plan.js";

/** How often a worker writes its progress, which is also when it learns of a cancel. */
const PROGRESS_EVERY_MILLISECONDS = 300;

/** The plan worker's job. It may run twice: the first to freeze the problem wins, and so does the first to end. */
export async function makePlan(
  context: Context,
  id: string,
  stopping: AbortSignal,
  lane: Lane = "long",
): Promise<void> {
  const { db } = context;
  const [row] = await db.plan.updateManyAndReturn({
    where: { id, status: { in: PENDING } },
    data: { status: "planning", startedAt: context.now() },
    select: { request: true, date: true, startsAt: true },
  });
  if (!row) return;
  const request = row.request as PlanRequest;
  const progress = reportProgress(context, id);
  const signal = AbortSignal.any([stopping, progress.unwanted]);
  try {
    const plan = { id, request, date: fromDateColumn(row.date), startsAt: row.startsAt, signal };
    if (await freezeOnce(context, plan)) await solve(context, plan, lane, progress.set);
  } catch (error) {
    if (progress.unwanted.aborted) return;
    // Any other fault may pass, so the job is tried again.
    if (!(error instanceof InputError || error instanceof RoadEngineError)) throw error;
    await endPlan(context, id, { status: "failed", failure: error.message });
  } finally {
    progress.stop();
  }
}

/** Whether there is a problem to solve. */
async function freezeOnce(context: Context, plan: PlanInHand): Promise<boolean> {
  const [row] = await context.db.$queryRaw<{ isFrozen: boolean; runId: string | null }[]>`
    SELECT problem IS NOT NULL AS "isFrozen", "runId"
    FROM "Plan" LEFT JOIN "Replan" ON "planId" = id WHERE id = ${plan.id}::uuid`;
  if (!row || row.isFrozen) return row !== undefined;
  const { runId } = row;
  const frozen = runId === null ? await freezeRequest(context, plan) : await freezeReplan(context, runId, plan);
  if (frozen) await storeFrozen(context, plan, frozen);
  else if (runId !== null) await withdrawReplan(context, runId, plan.id);
  return frozen !== undefined;
}

/** In plain SQL, since Prisma would walk through every number of a matrix. */
async function storeFrozen({ db }: Context, plan: PlanInHand, frozen: Frozen): Promise<void> {
  const {
    problem,
    dayProblem,
    fromSiteIds = [],
    warnings,
    distributionsVersion = null,
    startsAt = plan.startsAt,
  } = frozen;
  await db.$executeRaw`
    WITH frozen AS (
      UPDATE "Plan" SET
        problem = ${JSON.stringify(problem)}::json, warnings = ${warnings}::text[],
        "distributionsVersion" = ${distributionsVersion}, "startsAt" = ${startsAt.toISOString()}::timestamptz,
        goal = ${JSON.stringify(problem.goal)}::jsonb
      WHERE id = ${plan.id}::uuid AND problem IS NULL
      RETURNING id
    )
    UPDATE "Replan" SET
      "fromSiteIds" = ${fromSiteIds}::text[], "dayProblem" = ${dayProblem ? JSON.stringify(dayProblem) : null}::json
    WHERE "planId" IN (SELECT id FROM frozen)`;
}

async function solve(
  context: Context,
  plan: PlanInHand,
  lane: Lane,
  onProgress: (share: number) => void,
): Promise<void> {
  const { id, request, signal } = plan;
  const { strategy, effort, seed, timeLimitSeconds, paper } = request;
  const options = { strategy, effort, seed, timeLimitSeconds, paper };
  const problemJson = await readProblemJson(context.db, id);
  const { warnings } = await context.db.plan.findUniqueOrThrow({ where: { id }, select: { warnings: true } });
  const result = await context.threads.run("plan", { problemJson, options }, { lane, signal, onProgress });
  await endPlan(context, id, { status: "ready", result: { ...result, warnings: [...warnings, ...result.warnings] } });
}

interface ProgressReport {
  set: (share: number) => void;
  /** Aborts once the plan was cancelled, deleted, or ended by another worker. */
  unwanted: AbortSignal;
  stop(): void;
}

function reportProgress({ db, log }: Context, id: string): ProgressReport {
  const unwanted = new AbortController();
  let share = 0;
  let isWriting = false;
  async function write(): Promise<void> {
    isWriting = true;
    try {
      const pending = await db.$executeRaw`
        UPDATE "Plan" SET progress = greatest(progress, ${share}) WHERE id = ${id}::uuid AND status = 'planning'`;
      if (pending === 0) unwanted.abort();
    } catch (error) {
      log.debug({ err: error }, "Could not write a plan's progress");
    }
    isWriting = false;
  }
  const timer = setInterval(() => void (isWriting || write()), PROGRESS_EVERY_MILLISECONDS);
  return { set: (latest) => (share = latest), unwanted: unwanted.signal, stop: () => clearInterval(timer) };
}
