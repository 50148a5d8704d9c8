import type { Transaction } from "../database.js";
import { fieldsOf } from "../details-column.js";
import type { Depot as DepotRow } from "../generated/client.js";
import { decodeStored } from "../stored-json.js";
import { depotSchema, type Depot } from "./depot.js";

const FORMAT = { name: "depot", version: 1, schema: depotSchema };
const BOOKKEEPING = { evidenceVersion: true, createdAt: true } as const;

/** A depot's travel may be a matrix of megabytes, which all that does not plan can do without. */
export async function findDepot(db: Transaction, id: string, { travel = true } = {}): Promise<Depot | undefined> {
  const row = await db.depot.findUnique({ where: { id }, omit: { ...BOOKKEEPING, travel: !travel } });
  return row ? depotOf(row) : undefined;
}

/** In the order of their ids. */
export async function findDepots(db: Transaction, afterId?: string, limit?: number): Promise<Depot[]> {
  const rows = await db.depot.findMany({
    where: { id: { gt: afterId } },
    omit: BOOKKEEPING,
    orderBy: { id: "asc" },
    take: limit,
  });
  return rows.map(depotOf);
}

function depotOf({ formatVersion, ...row }: Pick<DepotRow, "formatVersion" | "details">): Depot {
  return decodeStored(FORMAT, fieldsOf(row), formatVersion);
}
