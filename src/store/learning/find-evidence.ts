import type { Transaction } from "../database.js";

/** How a depot stands for learning. */
export interface Evidence {
  /** Goes up with every change that learning could read. */
  version: number;
  fillsUp: boolean;
  depotCreatedAt: Date;
  sites: number;
}

export async function findEvidence(db: Transaction, depotId: string): Promise<Evidence | undefined> {
  const rows = await db.$queryRaw<Evidence[]>`
    SELECT "evidenceVersion" AS version, "fillsUp", "createdAt" AS "depotCreatedAt",
      (SELECT count(*)::int FROM "Site" WHERE "depotId" = ${depotId}) AS sites
    FROM "Depot" WHERE id = ${depotId}`;
  return rows.at(0);
}
