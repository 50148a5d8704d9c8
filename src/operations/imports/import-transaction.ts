import pLimit, { type LimitFunction } from "p-limit";
import type { Database, Transaction } from "../../store/database.js";
import { inLockedImport } from "../../store/imports/locked-import.js";

/** Each import holds a connection for as long as it runs, and the rest of the API needs the others. */
const AT_ONCE = 2;

const turnsOf = new WeakMap<Database, LimitFunction>();

/** Waits its turn in this process, and then for any other import into the same depot. */
export function inImportTransaction<Result>(
  db: Database,
  depotId: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const turns = turnsOf.get(db) ?? pLimit(AT_ONCE);
  turnsOf.set(db, turns);
  return turns(() => inLockedImport(db, depotId, work));
}
