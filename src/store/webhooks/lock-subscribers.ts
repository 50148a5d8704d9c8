import type { Transaction } from "../database.js";

/** The webhooks that want an event. The lock keeps one that is deleted just now from failing the transaction. */
export async function lockSubscribers(tx: Transaction, type: string, depotId: string | null): Promise<string[]> {
  const webhooks = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Webhook"
    WHERE enabled AND ${type} = ANY(events) AND ("depotId" IS NULL OR "depotId" = ${depotId})
    FOR KEY SHARE`;
  return webhooks.map(({ id }) => id);
}
