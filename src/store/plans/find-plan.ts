import { certificateSchema } from "../../model/certificate.js";
import type { Plan } from "../../model/plan.js";
import type { Transaction } from "../database.js";
import { decodeStored } from "../stored-json.js";
import { byHandSchema, type ByHand } from "./by-hand.js";
import { decodePlan, decodeRequest } from "./decode.js";
import { SUMMARY, summaryOf } from "./find-plan-summaries.js";
import type { SubmittedRequest } from "./plan-request.js";
import type { PlanSummary } from "./plan-summary.js";

const BY_HAND = { name: "change of a plan", version: 1, schema: byHandSchema };
const CERTIFICATE = { name: "certificate", version: 1, schema: certificateSchema };

/** All of a plan but its frozen problem. */
export interface StoredPlan {
  summary: PlanSummary;
  request: SubmittedRequest;
  /** What freezing had to say. The result's warnings begin with these. */
  warnings: string[];
  /** There once it is ready. */
  result?: Plan;
  byHand?: ByHand;
}

export async function findPlan(db: Transaction, id: string): Promise<StoredPlan | undefined> {
  const row = await db.plan.findUnique({ ...SUMMARY, where: { id }, omit: { problem: true } });
  if (!row) return undefined;
  const result = row.result === null ? undefined : decodePlan(row.result);
  if (result && row.certificate !== null)
    result.certificate = decodeStored(CERTIFICATE, row.certificate, row.formatVersion);
  return {
    summary: summaryOf(row),
    request: decodeRequest(row.request, row.formatVersion),
    warnings: row.warnings,
    result,
    byHand: row.byHand === null ? undefined : decodeStored(BY_HAND, row.byHand, row.formatVersion),
  };
}

export async function findPlanIdByKey(db: Transaction, idempotencyKey: string): Promise<string | undefined> {
  return (await db.plan.findUnique({ where: { idempotencyKey }, select: { id: true } }))?.id;
}
