import type { Transaction } from "../database.js";

/** A crew's token: for one run until it expires, or for all of a depot's runs until it is withdrawn. */
export type Token = { crewId: string } & ({ runId: string; expiresAt: Date } | { depotId: string });

export async function findToken(db: Transaction, hash: string): Promise<Token | undefined> {
  const [ofRun] = await db.$queryRaw<Token[]>`/* prepared */
    SELECT "crewId", "runId", "expiresAt" FROM "RunToken" WHERE hash = ${hash}`;
  const select = { crewId: true, depotId: true };
  return ofRun ?? (await db.standingLink.findUnique({ where: { hash }, select })) ?? undefined;
}
