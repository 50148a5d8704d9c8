import { crewsOf } from "../../model/crews.js";
import { insertRunToken } from "../../store/access/insert-run-token.js";
import { removeRunTokens } from "../../store/access/remove-run-tokens.js";
import { transact, type Transaction } from "../../store/database.js";
import { hashOf, newSecret, RUN_TOKEN_PREFIX } from "../access/secret.js";
import type { Context } from "../context.js";
import { notFound } from "../refusal.js";
import { loadRun, type Run } from "./load-run.js";
import type { CrewLink } from "./shown-run.js";

/** A long day, and a night in which to find signal and send the last reports. */
const DEFAULT_TOKEN_HOURS = 36;

export interface LinkOrder {
  crewId: string;
  /** Where the request came to. The link leads there, unless the operator has named a public address. */
  origin: string;
}

export async function makeLink(context: Context, tx: Transaction, run: Run, order: LinkOrder): Promise<CrewLink> {
  const { runTokenHours = DEFAULT_TOKEN_HOURS } = context;
  const { crewId, origin } = order;
  const token = newSecret(RUN_TOKEN_PREFIX);
  const expiresAt = new Date(Math.max(context.now().getTime(), run.startedAt.getTime()) + runTokenHours * 3_600_000);
  await insertRunToken(tx, { hash: hashOf(token), runId: run.id, crewId, expiresAt });
  const driverUrl = driverUrlOf(context, origin, { run: run.id, crew: crewId, token });
  return { crewId, token, driverUrl, expiresAt: expiresAt.toISOString() };
}

/** A browser sends the fragment to no server, so the token reaches no log and no Referer. */
export function driverUrlOf({ publicUrl }: Context, origin: string, fields: Record<string, string>): string {
  return `${publicUrl ?? origin}/drive/#${new URLSearchParams(fields).toString()}`;
}

/** Tokens are stored hashed, so a link cannot be shown again. A crew gets another, and may lose those it had. */
export function makeAnotherLink(
  context: Context,
  runId: string,
  { revokeEarlier, ...order }: LinkOrder & { revokeEarlier: boolean },
): Promise<CrewLink> {
  const { crewId } = order;
  return transact(context.db, async (tx) => {
    const run = await loadRun(context, tx, runId);
    if (!crewsOf(run.problem).some(({ id }) => id === crewId)) throw notFound("crew", crewId);
    if (revokeEarlier) await removeRunTokens(tx, runId, crewId);
    return makeLink(context, tx, run, order);
  });
}
