import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";
import { raiseRevision } from "../../store/runs/raise-revision.js";

/** While nobody waits for the outcome worker, it lets a run's reports gather for this long, and takes them together. */
const GATHER_SECONDS = 5;

/** Notes that the run has changed, and has the outcome worker look at it right away. */
export async function touchRun(tx: Transaction, id: string): Promise<void> {
  await raiseRevision(tx, id);
  await settleNow(tx, id);
}

export function settleNow(tx: Transaction, id: string): Promise<void> {
  return enqueue(tx, { kind: "outcome", subjectId: id });
}

export function settleSoon(tx: Transaction, id: string): Promise<void> {
  return enqueue(tx, { kind: "outcome", subjectId: id, priority: "unhurried", afterSeconds: GATHER_SECONDS });
}
