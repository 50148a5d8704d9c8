import type { Transaction } from "../database.js";
import type { Delivery, Webhook } from "../generated/client.js";

export type DeliveryToSend = Delivery & { webhook: Webhook };

export function findDeliveryToSend(db: Transaction, id: string): Promise<DeliveryToSend | null> {
  return db.delivery.findUnique({ where: { id }, include: { webhook: true } });
}
