import { z } from "zod";
import { findKey } from "../../store/access/find-key.js";
import { findToken } from "../../store/access/find-token.js";
import { findRunSummaries } from "../../store/runs/find-run-summaries.js";
import type { Context } from "../context.js";
import { Refusal } from "../refusal.js";
import type { Key, Role } from "./key.js";
import { keyOf } from "./keys.js";
import { hashOf, RUN_TOKEN_PREFIX } from "./secret.js";

/** A crew, with the link for one run or with its standing link at a depot. */
export type CrewCaller = { role: "crew"; crewId: string } & ({ runId: string } | { depotId: string });

/** Who is asking. */
export type Caller = { role: Role; key: Key } | CrewCaller;

export async function authenticate({ db, driversDb, now }: Context, secret: string): Promise<Caller> {
  const hash = hashOf(secret);
  if (secret.startsWith(RUN_TOKEN_PREFIX)) {
    const token = await findToken(driversDb, hash);
    if (token && "depotId" in token) return { role: "crew", ...token };
    if (token && token.expiresAt > now()) return { role: "crew", runId: token.runId, crewId: token.crewId };
    throw new Refusal("unauthenticated", "This link has expired or was withdrawn. Ask the dispatcher for a new one.");
  }
  const key = await findKey(db, { hash });
  if (key && !key.revokedAt) return { role: key.role, key: keyOf(key) };
  throw new Refusal("unauthenticated", "This key is not known, or was revoked.");
}

/** A standing link opens its crew's earlier runs too, so that a phone can send what they left on it. */
export async function mayOpenRun({ driversDb }: Context, caller: CrewCaller, runId: string): Promise<boolean> {
  if ("runId" in caller) return caller.runId === runId;
  const { depotId, crewId } = caller;
  return (
    z.guid().safeParse(runId).success && (await findRunSummaries(driversDb, { id: runId, depotId, crewId })).length > 0
  );
}
