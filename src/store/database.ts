import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient, type Prisma } from "./generated/client.js";
import { createPool } from "./pool.js";

export type Database = PrismaClient;

/** A transaction, or the database itself where one statement is enough. */
export type Transaction = Prisma.TransactionClient;

/** Connects on first use. `$disconnect()` closes the pool. */
export function openDatabase(url: string, { connections = 10 } = {}): Database {
  const adapter = new PrismaPg(createPool(url, { max: connections }), { disposeExternalPool: true });
  // Prisma's own 2 s and 5 s would fail honest work on a busy machine.
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 15_000, timeout: 120_000 } });
}
