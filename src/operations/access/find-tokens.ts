import type { Transaction } from "../../store/database.js";

export interface RunToken {
  runId: string;
  crewId: string;
  expiresAt: Date;
}

/** For each hash, its token, if there is one. */
export async function findTokens(db: Transaction, hashes: readonly string[]): Promise<(RunToken | undefined)[]> {
  const found = await db.$queryRaw<(RunToken & { hash: string })[]>`/* prepared */
    SELECT hash, "runId", "crewId", "expiresAt" FROM "RunToken" WHERE hash = ANY(${hashes}::text[])`;
  const byHash = new Map(found.map((token) => [token.hash, token]));
  return hashes.map((hash) => byHash.get(hash));
}
