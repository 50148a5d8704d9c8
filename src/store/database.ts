import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient, type Prisma } from "./generated/client.js";

export type Database = PrismaClient;

/** A transaction, or the database itself where one statement is enough. */
export type Transaction = Prisma.TransactionClient;

export interface DatabaseOptions {
  connections?: number;
  /** Hears of a connection that broke while nobody used it. The pool replaces it. */
  onError?: (error: Error) => void;
}

/** Connects on first use. `$disconnect()` closes the pool. */
export function openDatabase(connectionString: string, { connections = 10, onError }: DatabaseOptions = {}): Database {
  const adapter = new PrismaPg(
    { connectionString, max: connections, connectionTimeoutMillis: 10_000, options: "-c timezone=UTC" },
    { onPoolError: onError, onConnectionError: onError },
  );
  // Prisma's own 2 s and 5 s would fail honest work on a busy machine.
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 15_000, timeout: 120_000 } });
}
