import type { Transaction } from "../database.js";
import { decodeStored } from "../stored-json.js";
import { CORRECTION_FORMAT, type Correction } from "./correction.js";

/** The corrections of some sites, or of all the depot's. Oldest first. */
export async function findCorrections(
  db: Transaction,
  depotId: string,
  siteIds?: readonly string[],
): Promise<Correction[]> {
  const rows = await db.correction.findMany({
    where: { depotId, siteId: { in: siteIds && [...siteIds] } },
    orderBy: { position: "asc" },
  });
  return rows.map(({ body, formatVersion }) => decodeStored(CORRECTION_FORMAT, body, formatVersion));
}
