import type { Transaction } from "./database.js";

/** Waits until no other transaction holds the lock of this name, and holds it to the end of this one. */
export async function takeNamedLock(tx: Transaction, name: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/** As `takeNamedLock`, but waits only for one who has taken it, and not for others who share it. */
export async function shareNamedLock(tx: Transaction, name: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${name}, 0))`;
}
