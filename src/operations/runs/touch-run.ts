import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";

/** Notes that the run has changed, and has the outcome worker look at it right away. */
export async function touchRun(tx: Transaction, id: string): Promise<void> {
  await tx.run.updateMany({ where: { id }, data: { revision: { increment: 1 } } });
  await enqueue(tx, { kind: "outcome", subjectId: id });
}

/**
 * While no crew waits for the outcome worker, it lets a run's reports gather for this long, and takes them together.
 * A job costs as much as five reports, so it waits longer where one report follows hard on another.
 */
export const GATHER_MILLISECONDS = { lone: 3_000, stream: 10_000 };

export async function settleSoon(tx: Transaction, id: string): Promise<void> {
  const runAt = new Date(Date.now() + GATHER_MILLISECONDS.stream);
  await enqueue(tx, { kind: "outcome", subjectId: id, priority: "unhurried", runAt });
}
