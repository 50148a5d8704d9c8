import type { Transaction } from "../database.js";
import type { Subject } from "./import-record.js";

/** Drops what would undo all but the depot's latest imports of this subject. */
export async function forgetOldChanges(
  tx: Transaction,
  depotId: string,
  subject: Subject,
  keep: number,
): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM "ImportChange" WHERE "importId" IN (
      SELECT id FROM "Import" JOIN "ImportChange" ON "importId" = id AND part = 1
      WHERE "depotId" = ${depotId} AND subject = ${subject} ORDER BY id DESC OFFSET ${keep})`;
}
