import type { Database, Transaction } from "../../store/database.js";
import { inLockedImport } from "../../store/imports/locked-import.js";
import { Turns } from "../turns.js";

/** Each import holds a connection for as long as it runs, and the rest of the API needs the others. */
const AT_ONCE = 2;

const turnsOf = new WeakMap<Database, Turns>();

/** Waits its turn in this process, and then for any other import into the same depot. */
export function inImportTransaction<Result>(
  db: Database,
  depotId: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const turns = turnsOf.get(db) ?? new Turns(AT_ONCE);
  turnsOf.set(db, turns);
  return turns.take(() => inLockedImport(db, depotId, work));
}
