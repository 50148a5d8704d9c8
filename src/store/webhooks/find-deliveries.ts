import type { Transaction } from "../database.js";
import type { Delivery, DeliveryAttempt, DeliveryStatus } from "../generated/client.js";

export type LoggedDelivery = Delivery & { attempts: DeliveryAttempt[] };

interface DeliveryFilter {
  id?: string;
  beforeId?: string;
  status?: DeliveryStatus;
}

/** A webhook's deliveries, newest first, each with its attempts, oldest first. */
export function findDeliveries(
  db: Transaction,
  webhookId: string,
  { id, beforeId, status }: DeliveryFilter,
  take?: number,
): Promise<LoggedDelivery[]> {
  return db.delivery.findMany({
    where: { webhookId, status, id: { equals: id, lt: beforeId } },
    include: { attempts: { orderBy: { id: "asc" } } },
    orderBy: { id: "desc" },
    take,
  });
}
