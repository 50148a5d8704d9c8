import { findKey } from "../../store/access/find-key.js";
import { insertKey } from "../../store/access/insert-key.js";
import { lockAdminKeys } from "../../store/access/lock-admin-keys.js";
import { revokeKeys } from "../../store/access/revoke-keys.js";
import { transact } from "../../store/database.js";
import type { Context } from "../context.js";
import { hashOf, KEY_PREFIX, newSecret } from "./secret.js";

export const CONFIGURED_KEY_NAME = "QUOTAROUTE_ADMIN_KEY";

/**
 * Sees to it that an admin can sign in. A key from the settings takes the place of the one that they named before.
 * With none there and none stored, it makes one and returns it, to be shown this once.
 */
export function ensureAdminKey({ db, log, now }: Context, configured?: string): Promise<string | undefined> {
  return transact(db, async (tx) => {
    // Several processes may start at once.
    const admins = await lockAdminKeys(tx);
    if (configured === undefined) {
      if (admins.length > 0) return undefined;
      const made = newSecret(KEY_PREFIX);
      await insertKey(tx, { name: "first admin key", role: "admin", hash: hashOf(made), createdAt: now() });
      return made;
    }
    const hash = hashOf(configured);
    const known = await findKey(tx, { hash });
    if (known?.revokedAt) log.warn(`${CONFIGURED_KEY_NAME} was revoked, and stays so. Set a new one.`);
    if (known) return undefined;
    await revokeKeys(tx, { name: CONFIGURED_KEY_NAME }, now());
    await insertKey(tx, { name: CONFIGURED_KEY_NAME, role: "admin", hash, createdAt: now() });
    return undefined;
  });
}
