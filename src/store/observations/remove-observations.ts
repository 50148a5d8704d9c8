import type { Transaction } from "../database.js";
import { matching, type ObservationFilter } from "./find-observations.js";

/** Says how many there were. The caller ends its transaction with `noteEvidence`. */
export async function removeObservations(tx: Transaction, depotId: string, filter: ObservationFilter): Promise<number> {
  const { count } = await tx.observation.deleteMany({ where: matching(depotId, filter) });
  return count;
}
