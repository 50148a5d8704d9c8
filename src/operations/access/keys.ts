import { z } from "zod";
import { findKey, type StoredKey } from "../../store/access/find-key.js";
import { findKeys } from "../../store/access/find-keys.js";
import { insertKey } from "../../store/access/insert-key.js";
import { lockAdminKeys } from "../../store/access/lock-admin-keys.js";
import { revokeKeys } from "../../store/access/revoke-keys.js";
import { transact } from "../../store/database.js";
import type { Context } from "../context.js";
import { pageOf, readCursor, type Page, type PageQuery } from "../page.js";
import { notFound, Refusal } from "../refusal.js";
import type { Key, KeyInput, NewKey } from "./key.js";
import { hashOf, KEY_PREFIX, newSecret } from "./secret.js";

export async function createKey({ db, now }: Pick<Context, "db" | "now">, input: KeyInput): Promise<NewKey> {
  const key = newSecret(KEY_PREFIX);
  return { ...keyOf(await insertKey(db, { ...input, hash: hashOf(key), createdAt: now() })), key };
}

export async function listKeys({ db }: Pick<Context, "db">, query: PageQuery): Promise<Page<Key>> {
  const rows = await findKeys(db, readCursor(query, z.uuid()), query.limit + 1);
  return pageOf(rows.map(keyOf), query, ({ id }) => id);
}

/** Takes effect with the key's next request. The last admin key stays, so that nobody locks everyone out. */
export async function revokeKey({ db, now }: Pick<Context, "db" | "now">, id: string): Promise<void> {
  await transact(db, async (tx) => {
    const admins = await lockAdminKeys(tx);
    const key = await findKey(tx, { id });
    if (!key) throw notFound("key", id);
    if (admins.length === 1 && admins[0] === key.id) {
      throw new Refusal("conflict", "This is the last admin key. Make another before you revoke it.");
    }
    await revokeKeys(tx, { id }, now());
  });
}

export function keyOf({ id, name, role, createdAt, revokedAt }: StoredKey): Key {
  return { id, name, role, createdAt: createdAt.toISOString(), revokedAt: revokedAt?.toISOString() };
}
