import type { Transaction } from "../database.js";
import type { Delivery, Webhook } from "../generated/client.js";

export function findDeliveryToSend(db: Transaction, id: string): Promise<(Delivery & { webhook: Webhook }) | null> {
  return db.delivery.findUnique({ where: { id }, include: { webhook: true } });
}
