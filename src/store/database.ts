import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient, type Prisma } from "./generated/client.js";
import { createPool } from "./pool.js";

export type Database = PrismaClient;

/** A transaction, or the database itself where one statement is enough. */
export type Transaction = Prisma.TransactionClient;

/**
 * A statement that begins with this is parsed and planned once for each connection. It is for the few that reports
 * often run: one plan for all values suits a look-up by key, and may be very slow for a filter.
 */
const PREPARED = "/* prepared */";

/** All that `work` writes is stored, or none of it if it throws. */
export function transact<Result>(db: Database, work: (tx: Transaction) => Promise<Result>): Promise<Result> {
  return db.$transaction(work);
}

/** For reading in several statements what must not be seen half changed, or half deleted. */
export function atOneMoment<Result>(db: Database, read: (tx: Transaction) => Promise<Result>): Promise<Result> {
  return db.$transaction(read, { isolationLevel: "RepeatableRead" });
}

/** Rejects while the database cannot be reached. */
export async function ping(db: Database): Promise<void> {
  await db.$queryRaw`SELECT 1`;
}

/** Connects on first use. After that, its `$disconnect()` closes the pool. */
export function openDatabase(url: string, connections = 10): Database {
  const pool = createPool(url, { max: connections });
  const names = new Map<string, string>();
  const adapter = new PrismaPg(pool, {
    disposeExternalPool: true,
    statementNameGenerator({ sql }) {
      if (sql.startsWith(PREPARED) && !names.has(sql)) names.set(sql, `prepared_${names.size}`);
      // To Postgres, the empty name is that of a statement which is not kept.
      return names.get(sql) ?? "";
    },
  });
  // Prisma's own 2 s and 5 s would fail honest work on a busy machine.
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 15_000, timeout: 120_000 } });
}

export function closeDatabase(db: Database): Promise<void> {
  return db.$disconnect();
}
