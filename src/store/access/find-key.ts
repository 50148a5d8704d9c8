import type { Transaction } from "../database.js";
import type { Key } from "../generated/client.js";

export type StoredKey = Key;

export function findKey(db: Transaction, by: { id: string } | { hash: string }): Promise<StoredKey | null> {
  return db.key.findUnique({ where: by });
}
