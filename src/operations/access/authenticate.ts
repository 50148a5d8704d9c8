import { findKey } from "../../store/access/find-key.js";
import type { Context } from "../context.js";
import { Refusal } from "../refusal.js";
import type { Key, Role } from "./key.js";
import { keyOf } from "./keys.js";
import { hashOf, RUN_TOKEN_PREFIX } from "./secret.js";

/** Who is asking: the holder of a key, or one crew of one run. */
export type Caller = { role: Role; key: Key } | { role: "crew"; runId: string; crewId: string };

export async function authenticate({ db, lane, now }: Context, secret: string): Promise<Caller> {
  const hash = hashOf(secret);
  if (secret.startsWith(RUN_TOKEN_PREFIX)) {
    const token = await lane.findToken(hash);
    if (token && token.expiresAt > now()) return { role: "crew", runId: token.runId, crewId: token.crewId };
    throw new Refusal("unauthenticated", "This link has expired or was withdrawn. Ask the dispatcher for a new one.");
  }
  const key = await findKey(db, { hash });
  if (key && !key.revokedAt) return { role: key.role, key: keyOf(key) };
  throw new Refusal("unauthenticated", "This key is not known, or was revoked.");
}
