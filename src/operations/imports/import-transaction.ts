import type { Database, Transaction } from "../../store/database.js";

/** Ample for the largest file that is accepted. */
const TIMEOUT_MILLISECONDS = 20 * 60_000;
/** Each import holds a connection for as long as it runs, and the rest of the API needs the others. */
const AT_ONCE = 2;
/** The first key of the advisory locks on imports. The second stands for the depot. */
const IMPORT_LOCKS = 7_270;

const turns = new WeakMap<Database, { running: number; waiting: (() => void)[] }>();

/** A long transaction, which waits its turn in this process, and then for any other import into the same depot. */
export async function inImportTransaction<Result>(
  db: Database,
  depotId: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const turn = turns.get(db) ?? { running: 0, waiting: [] };
  turns.set(db, turn);
  while (turn.running >= AT_ONCE) await new Promise<void>((resolve) => turn.waiting.push(resolve));
  turn.running++;
  try {
    return await db.$transaction(
      async (tx) => {
        await tx.$executeRaw`SELECT pg_advisory_xact_lock(${IMPORT_LOCKS}::int, hashtext(${depotId}))`;
        return work(tx);
      },
      { timeout: TIMEOUT_MILLISECONDS },
    );
  } finally {
    turn.running--;
    turn.waiting.shift()?.();
  }
}
