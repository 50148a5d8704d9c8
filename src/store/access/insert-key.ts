import type { Transaction } from "../database.js";
import type { Key } from "../generated/client.js";

export function insertKey(db: Transaction, key: Omit<Key, "id" | "revokedAt">): Promise<Key> {
  return db.key.create({ data: key });
}
