import type { Transaction } from "../database.js";
import type { RunToken } from "../generated/client.js";

export async function insertRunToken(tx: Transaction, token: RunToken): Promise<void> {
  await tx.runToken.create({ data: token });
}
