import type { Database, Transaction } from "../../store/database.js";
import { Turns } from "../turns.js";

/** Ample for the largest file that is accepted. */
const TIMEOUT_MILLISECONDS = 20 * 60_000;
/** Each import holds a connection for as long as it runs, and the rest of the API needs the others. */
const AT_ONCE = 2;
/** The first key of the advisory locks on imports. The second stands for the depot. */
const IMPORT_LOCKS = 7_270;

const turnsOf = new WeakMap<Database, Turns>();

/** A long transaction, which waits its turn in this process, and then for any other import into the same depot. */
export function inImportTransaction<Result>(
  db: Database,
  depotId: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const turns = turnsOf.get(db) ?? new Turns(AT_ONCE);
  turnsOf.set(db, turns);
  const locked = async (tx: Transaction): Promise<Result> => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${IMPORT_LOCKS}::int, hashtext(${depotId}))`;
    return work(tx);
  };
  return turns.take(() => db.$transaction(locked, { timeout: TIMEOUT_MILLISECONDS }));
}
