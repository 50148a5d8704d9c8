import { InputError } from "../../model/input-error.js";
import { enqueue } from "../../queue/outbox.js";
import { transact, type Transaction } from "../../store/database.js";
import { findDepot } from "../../store/depots/find-depots.js";
import { takeNamedLock } from "../../store/named-lock.js";
import { findPlanIdByKey } from "../../store/plans/find-plan.js";
import { insertPlan } from "../../store/plans/insert-plan.js";
import {
  isWholeProblem,
  type PlanRequest,
  type ProblemRequest,
  type SubmittedRequest,
} from "../../store/plans/plan-request.js";
import type { PlanReceipt } from "../../store/plans/plan-summary.js";
import { countSites } from "../../store/sites/count-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { localDateOf } from "../local-time.js";
import { isSameJson } from "../same-json.js";
import { requireSites } from "../sites/require-sites.js";
import { planStartOf } from "./crew-starts.js";
import { enqueuePlan } from "./plan-job.js";
import { problemFrame } from "./problem-frame.js";
import { readStoredPlan } from "./read-plans.js";
import { problemOf } from "./whole-problem.js";

/** Queues a plan. With an `idempotencyKey` that was used before, it answers with the plan that was queued then. */
export function submitPlan(
  { db, now }: Context,
  request: SubmittedRequest,
  idempotencyKey?: string,
): Promise<PlanReceipt> {
  return transact(db, async (tx) => {
    const earlier = idempotencyKey === undefined ? undefined : await findEarlier(tx, idempotencyKey, request);
    if (earlier) return earlier;
    if (isWholeProblem(request))
      return { id: await queueProblem(tx, now(), request, idempotencyKey), status: "queued" };
    await checkPlanRequest(tx, request);
    return { id: await queuePlan(tx, now(), request, { idempotencyKey }), status: "queued" };
  });
}

/** Writes a plan and its job in the caller's transaction, and returns its id. What is wrong with it fails the plan. */
export async function queuePlan(
  tx: Transaction,
  now: Date,
  request: PlanRequest,
  { background = false, idempotencyKey }: { background?: boolean; idempotencyKey?: string } = {},
): Promise<string> {
  const depot = await readDepotWithoutTravel(tx, request.depotId);
  const date = request.date ?? localDateOf(now, depot.timeZone);
  const startsAt = planStartOf(depot, request, date, now);
  const id = await insertPlan(tx, { request, date, startsAt, createdAt: now, background, idempotencyKey });
  const sites = request.siteIds?.length ?? (await countSites(tx, depot.id));
  if (background) await enqueue(tx, { kind: "plan", subjectId: id, priority: "background" });
  else await enqueuePlan(tx, id, request, { sites, crews: (request.crews ?? depot.crews)?.length ?? 1 });
  return id;
}

/** Throws an `InputError` unless the request fits its depot as that is now. */
export async function checkPlanRequest(db: Transaction, request: PlanRequest): Promise<void> {
  const depot = await findDepot(db, request.depotId);
  if (!depot) throw new InputError({ field: "depotId", message: `there is no depot "${request.depotId}"` });
  await requireSites(db, depot.id, request.siteIds ?? [], (index) => `siteIds[${index}]`);
  await problemFrame(db, depot, request);
}

async function queueProblem(
  tx: Transaction,
  now: Date,
  request: ProblemRequest,
  idempotencyKey?: string,
): Promise<string> {
  const { sites, crews } = problemOf(request);
  const id = await insertPlan(tx, {
    request,
    date: localDateOf(now, "UTC"),
    startsAt: now,
    createdAt: now,
    idempotencyKey,
  });
  await enqueuePlan(tx, id, request, { sites: sites.length, crews: crews?.length ?? 1 });
  return id;
}

async function findEarlier(tx: Transaction, key: string, request: SubmittedRequest): Promise<PlanReceipt | undefined> {
  await takeNamedLock(tx, `idempotency ${key}`);
  const id = await findPlanIdByKey(tx, key);
  if (id === undefined) return undefined;
  const earlier = await readStoredPlan(tx, id);
  if (isSameJson(earlier.request, request)) return { id, status: earlier.summary.status };
  throw new InputError({ field: "Idempotency-Key", message: "was used before, with another request" });
}
