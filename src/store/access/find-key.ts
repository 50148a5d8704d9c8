import type { Transaction } from "../database.js";
import type { Key } from "../generated/client.js";

export function findKey(db: Transaction, by: { id: string } | { hash: string }): Promise<Key | null> {
  return db.key.findUnique({ where: by });
}
