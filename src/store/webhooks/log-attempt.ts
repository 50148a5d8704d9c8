import type { Transaction } from "../database.js";
import type { Delivery, Prisma } from "../generated/client.js";

type Progress = Pick<Delivery, "status" | "nextAttemptAt"> & { failures?: number };

/** Logs an attempt and moves its delivery on, if that still stands as `expected` says. Says whether it did. */
export async function logAttempt(
  tx: Transaction,
  attempt: Prisma.DeliveryAttemptCreateManyInput,
  expected: Partial<Progress>,
  next: Progress,
): Promise<boolean> {
  const { count } = await tx.delivery.updateMany({ where: { id: attempt.deliveryId, ...expected }, data: next });
  if (count > 0) await tx.deliveryAttempt.create({ data: attempt });
  return count > 0;
}
