import { InputError } from "../../model/input-error.js";
import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";
import { toDateColumn } from "../../store/date-column.js";
import type { Depot } from "../../store/depots/depot.js";
import { findDepot } from "../../store/depots/find-depots.js";
import { takeNamedLock } from "../../store/named-lock.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { instantOf, localDateOf } from "../local-time.js";
import { isSameJson } from "../same-json.js";
import { requireSites } from "../sites/require-sites.js";
import type { PlanRequest } from "./plan-request.js";
import { problemFrame } from "./problem-frame.js";
import type { PlanReceipt } from "./shown-plan.js";

/** Queues a plan. With an `idempotencyKey` that was used before, it answers with the plan that was queued then. */
export function submitPlan({ db, now }: Context, request: PlanRequest, idempotencyKey?: string): Promise<PlanReceipt> {
  return db.$transaction(async (tx) => {
    const earlier = idempotencyKey === undefined ? undefined : await findEarlier(tx, idempotencyKey, request);
    if (earlier) return earlier;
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
  const startsAt = startOf(depot, date, request.startTime, now);
  const { id } = await tx.plan.create({
    data: {
      depotId: depot.id,
      request,
      goal: request.goal,
      date: toDateColumn(date),
      startsAt,
      background,
      idempotencyKey,
    },
    select: { id: true },
  });
  // Crews stand still for a replan, so that goes first.
  await enqueue(tx, { kind: "plan", subjectId: id, priority: background ? "background" : "unhurried" });
  return id;
}

/** Throws an `InputError` unless the request fits its depot as that is now. */
export async function checkPlanRequest(db: Transaction, request: PlanRequest): Promise<void> {
  const depot = await findDepot(db, request.depotId);
  if (!depot) throw new InputError({ field: "depotId", message: `there is no depot "${request.depotId}"` });
  await requireSites(db, depot.id, request.siteIds ?? [], (index) => `siteIds[${index}]`);
  await problemFrame(db, depot, request);
}

function startOf({ timeZone, startTime: usual }: Depot, date: string, asked: string | undefined, now: Date): Date {
  const start = instantOf(date, asked ?? usual, timeZone);
  return asked === undefined && start < now && date === localDateOf(now, timeZone) ? now : start;
}

async function findEarlier(tx: Transaction, key: string, request: PlanRequest): Promise<PlanReceipt | undefined> {
  await takeNamedLock(tx, `idempotency ${key}`);
  const earlier = await tx.plan.findUnique({
    where: { idempotencyKey: key },
    select: { id: true, status: true, request: true },
  });
  if (!earlier) return undefined;
  if (isSameJson(earlier.request, request)) return { id: earlier.id, status: earlier.status };
  throw new InputError({ field: "Idempotency-Key", message: "was used before, with another request" });
}
