import { InputError } from "../../model/input-error.js";
import { findPlan, type StoredPlan } from "../../store/plans/find-plan.js";
import { writeProgress } from "../../store/plans/plan-progress.js";
import { isWholeProblem } from "../../store/plans/plan-request.js";
import { storeFrozen } from "../../store/plans/store-frozen.js";
import { takeUpPlan } from "../../store/plans/take-up-plan.js";
import { RoadEngineError } from "../../travel/road-engine.js";
import type { Context } from "../context.js";
import { freezeReplan, withdrawReplan } from "../runs/replan/freeze-replan.js";
import type { Lane } from "../threads/lanes.js";
import { endPlan } from "./end-plan.js";
import { freezeRequest } from "./freeze-request.js";
import { readProblemJson, readStoredPlan } from "./read-plans.js";
import { freezeWholeProblem } from "./whole-problem.js";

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
  const taken = await takeUpPlan(db, id, context.now());
  const stored = taken && (await findPlan(db, id));
  if (!stored) return;
  const progress = reportProgress(context, id);
  const signal = AbortSignal.any([stopping, progress.unwanted]);
  try {
    if (taken.isFrozen || (await freeze(context, stored, signal))) {
      await solve(context, stored, { lane, signal, onProgress: progress.set });
    }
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
async function freeze(context: Context, { summary, request }: StoredPlan, signal: AbortSignal): Promise<boolean> {
  const { id, runId, date, startsAt } = summary;
  if (isWholeProblem(request)) {
    await storeFrozen(context.db, id, await freezeWholeProblem(context, request, signal));
    return true;
  }
  const plan = { id, request, date, startsAt: new Date(startsAt), signal };
  const frozen = runId === undefined ? await freezeRequest(context, plan) : await freezeReplan(context, runId, plan);
  if (frozen) await storeFrozen(context.db, plan.id, frozen);
  else if (runId !== undefined) await withdrawReplan(context, runId, plan.id);
  return frozen !== undefined;
}

async function solve(
  context: Context,
  { summary: { id }, request }: StoredPlan,
  work: { lane: Lane; signal: AbortSignal; onProgress: (share: number) => void },
): Promise<void> {
  const { strategy, effort, seed, timeLimitSeconds, paper } = request;
  const options = { strategy, effort, seed, timeLimitSeconds, paper };
  const problemJson = await readProblemJson(context.db, id);
  const { warnings } = await readStoredPlan(context.db, id);
  const result = await context.threads.run("plan", { problemJson, options }, work);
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
      if (!(await writeProgress(db, id, share))) unwanted.abort();
    } catch (error) {
      log.debug({ err: error }, "Could not write a plan's progress");
    }
    isWriting = false;
  }
  const timer = setInterval(() => void (isWriting || write()), PROGRESS_EVERY_MILLISECONDS);
  return { set: (latest) => (share = latest), unwanted: unwanted.signal, stop: () => clearInterval(timer) };
}
