import type { Context } from "../context.js";
import { hashOf, KEY_PREFIX, newSecret } from "./secret.js";

const CONFIGURED_KEY_NAME = "QUOTAROUTE_ADMIN_KEY";

/**
 * Sees to it that an admin can sign in. A key from the settings takes the place of the one that they named before.
 * With none there and none stored, it makes one and returns it, to be shown this once.
 */
export function ensureAdminKey({ db, log, now }: Context, configured?: string): Promise<string | undefined> {
  return db.$transaction(async (tx) => {
    // Several processes may start at once.
    await tx.$executeRaw`LOCK TABLE "Key" IN SHARE ROW EXCLUSIVE MODE`;
    if (configured === undefined) {
      if (await tx.key.count({ where: { role: "admin", revokedAt: null } })) return undefined;
      const made = newSecret(KEY_PREFIX);
      await tx.key.create({ data: { name: "first admin key", role: "admin", hash: hashOf(made) } });
      return made;
    }
    const hash = hashOf(configured);
    const known = await tx.key.findUnique({ where: { hash } });
    if (known?.revokedAt) log.warn(`${CONFIGURED_KEY_NAME} was revoked, and stays so. Set a new one.`);
    if (known) return undefined;
    await tx.key.updateMany({ where: { name: CONFIGURED_KEY_NAME, revokedAt: null }, data: { revokedAt: now() } });
    await tx.key.create({ data: { name: CONFIGURED_KEY_NAME, role: "admin", hash } });
    return undefined;
  });
}
