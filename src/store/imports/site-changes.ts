import type { Transaction } from "../database.js";
import { decodeStored } from "../stored-json.js";
import { SITE_CHANGES_FORMAT, type SiteChange } from "./import-record.js";

export async function keepSiteChanges(tx: Transaction, importId: string, changes: SiteChange[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "ImportChange" ("importId", part, changes) VALUES (${importId}::uuid, 1, ${JSON.stringify(changes)}::json)`;
}

export async function findSiteChanges(db: Transaction, importId: string): Promise<SiteChange[]> {
  const parts = await db.importChange.findMany({
    where: { importId },
    select: { changes: true, import: { select: { formatVersion: true } } },
  });
  return parts.flatMap((part) => decodeStored(SITE_CHANGES_FORMAT, part.changes, part.import.formatVersion));
}
