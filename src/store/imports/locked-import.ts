import type { Database, Transaction } from "../database.js";

/** Ample for the largest file that is accepted. */
const TIMEOUT_MILLISECONDS = 20 * 60_000;
/** The first key of the advisory locks on imports. The second stands for the depot. */
const IMPORT_LOCKS = 7_270;

/** A long transaction, which waits for any other import into the same depot. */
export function inLockedImport<Result>(
  db: Database,
  depotId: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const locked = async (tx: Transaction): Promise<Result> => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${IMPORT_LOCKS}::int, hashtext(${depotId}))`;
    return work(tx);
  };
  return db.$transaction(locked, { timeout: TIMEOUT_MILLISECONDS });
}
