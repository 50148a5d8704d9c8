import type { Transaction } from "../database.js";

/** The old secret is kept, to sign beside the new one until `until`. */
export async function replaceSecret(db: Transaction, id: string, secret: string, until: Date): Promise<void> {
  await db.$executeRaw`
    UPDATE "Webhook" SET secret = ${secret}, "previousSecret" = secret, "previousSecretUntil" = ${until}
    WHERE id = ${id}::uuid`;
}
