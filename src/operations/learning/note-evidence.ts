import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";
import { raiseEvidenceVersion } from "../../store/learning/raise-evidence-version.js";

/** Changes come in bursts, and one round of learning serves a whole burst. Nobody waits for it: readers learn anew. */
const LEARN_AFTER_SECONDS = { changes: 5, runUnderWay: 120 };

/**
 * Marks the depot's learned distributions as stale, and has them learned again. It locks the depot's row, so it comes
 * last in a transaction that changes sites or observations.
 */
export async function noteEvidence(
  tx: Transaction,
  depotId: string,
  from: keyof typeof LEARN_AFTER_SECONDS = "changes",
): Promise<void> {
  await raiseEvidenceVersion(tx, depotId);
  await enqueue(tx, {
    kind: "learn",
    subjectId: depotId,
    priority: "background",
    afterSeconds: LEARN_AFTER_SECONDS[from],
  });
}
