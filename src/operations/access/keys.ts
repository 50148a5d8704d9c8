import { z } from "zod";
import type { Key as KeyRow } from "../../store/generated/client.js";
import type { Context } from "../context.js";
import { pageOf, readCursor, type Page, type PageQuery } from "../page.js";
import { notFound, Refusal } from "../refusal.js";
import type { Key, KeyInput, NewKey } from "./key.js";
import { hashOf, KEY_PREFIX, newSecret } from "./secret.js";

export async function createKey({ db }: Pick<Context, "db">, input: KeyInput): Promise<NewKey> {
  const key = newSecret(KEY_PREFIX);
  return { ...keyOf(await db.key.create({ data: { ...input, hash: hashOf(key) } })), key };
}

export async function listKeys({ db }: Pick<Context, "db">, query: PageQuery): Promise<Page<Key>> {
  const rows = await db.key.findMany({
    where: { id: { gt: readCursor(query, z.uuid()) } },
    orderBy: { id: "asc" },
    take: query.limit + 1,
  });
  return pageOf(rows.map(keyOf), query, ({ id }) => id);
}

/** Takes effect with the key's next request. The last admin key stays, so that nobody locks everyone out. */
export async function revokeKey({ db, now }: Pick<Context, "db" | "now">, id: string): Promise<void> {
  await db.$transaction(async (tx) => {
    const admins = await tx.$queryRaw<{ id: string }[]>`
      SELECT id FROM "Key" WHERE role = 'admin' AND "revokedAt" IS NULL ORDER BY id FOR UPDATE`;
    const key = await tx.key.findUnique({ where: { id } });
    if (!key) throw notFound("key", id);
    if (admins.length === 1 && admins[0].id === key.id) {
      throw new Refusal("conflict", "This is the last admin key. Make another before you revoke it.");
    }
    await tx.key.update({ where: { id }, data: { revokedAt: key.revokedAt ?? now() } });
  });
}

export function keyOf({ id, name, role, createdAt, revokedAt }: KeyRow): Key {
  return { id, name, role, createdAt: createdAt.toISOString(), revokedAt: revokedAt?.toISOString() };
}
