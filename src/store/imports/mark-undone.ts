import type { Transaction } from "../database.js";

export async function markUndone(tx: Transaction, id: string, undoneAt: Date, undoneBy: string): Promise<void> {
  await tx.import.update({ where: { id }, data: { undoneAt, undoneBy }, select: { id: true } });
  await tx.importChange.deleteMany({ where: { importId: id } });
}
