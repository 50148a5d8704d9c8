import type { Transaction } from "../database.js";
import type { RunState } from "./run-state.js";
import type { StoredRun } from "./run.js";

/** Stores the state that follows from `revision` of a run, and says whether the run has changed again meanwhile. */
export async function updateRunState(
  tx: Transaction,
  { id, revision, finishedAt }: Pick<StoredRun, "id" | "revision" | "finishedAt">,
  state: RunState,
): Promise<{ isBehind: boolean }> {
  const rows = await tx.run.updateManyAndReturn({
    where: { id },
    data: { settledRevision: revision, summary: state, finishedAt },
    select: { revision: true },
  });
  return { isBehind: rows.some((row) => row.revision > revision) };
}
