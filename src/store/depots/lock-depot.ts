import type { Transaction } from "../database.js";
import { takeNamedLock } from "../named-lock.js";
import type { Depot } from "./depot.js";
import { findDepot } from "./find-depots.js";

/** Finds the depot for a transaction that will create, replace or delete it. Such transactions take turns. */
export async function lockDepot(tx: Transaction, id: string): Promise<Depot | undefined> {
  await takeNamedLock(tx, `settings of ${id}`);
  return findDepot(tx, id);
}
