import type { Transaction } from "../database.js";
import type { Key } from "../generated/client.js";

export function findKeys(db: Transaction, afterId: string | undefined, take: number): Promise<Key[]> {
  return db.key.findMany({ where: { id: { gt: afterId } }, orderBy: { id: "asc" }, take });
}
