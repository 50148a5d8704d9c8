import type { Query, Statement } from "../query.js";

export interface RunToken {
  runId: string;
  crewId: string;
  expiresAt: Date;
}

const FIND: Statement = {
  name: "find_tokens",
  text: `SELECT hash, "runId", "crewId", "expiresAt" FROM "RunToken" WHERE hash = ANY($1::text[])`,
};

/** For each hash, its token, if there is one. */
export async function findTokens(query: Query, hashes: readonly string[]): Promise<(RunToken | undefined)[]> {
  const found = await query<RunToken & { hash: string }>(FIND, hashes);
  const byHash = new Map(found.map((token) => [token.hash, token]));
  return hashes.map((hash) => byHash.get(hash));
}
