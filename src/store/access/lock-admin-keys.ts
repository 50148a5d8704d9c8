import type { Transaction } from "../database.js";

/** The ids of the admin keys that work. Until `tx` ends no other transaction makes or revokes a key. */
export async function lockAdminKeys(tx: Transaction): Promise<string[]> {
  await tx.$executeRaw`LOCK TABLE "Key" IN SHARE ROW EXCLUSIVE MODE`;
  const keys = await tx.key.findMany({ where: { role: "admin", revokedAt: null }, select: { id: true } });
  return keys.map(({ id }) => id);
}
