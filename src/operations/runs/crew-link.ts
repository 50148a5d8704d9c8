import { crewsOf } from "../../model/crews.js";
import type { Transaction } from "../../store/database.js";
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
  const { runTokenHours = DEFAULT_TOKEN_HOURS, publicUrl = order.origin } = context;
  const { crewId } = order;
  const token = newSecret(RUN_TOKEN_PREFIX);
  const expiresAt = new Date(Math.max(context.now().getTime(), run.startedAt.getTime()) + runTokenHours * 3_600_000);
  await tx.runToken.create({ data: { hash: hashOf(token), runId: run.id, crewId, expiresAt } });
  // A browser sends the fragment to no server, so the token reaches no log and no Referer.
  const fragment = new URLSearchParams({ run: run.id, crew: crewId, token }).toString();
  return { crewId, token, driverUrl: `${publicUrl}/drive/#${fragment}`, expiresAt: expiresAt.toISOString() };
}

/** Tokens are stored hashed, so a link cannot be shown again. A crew gets another, and may lose those it had. */
export function makeAnotherLink(
  context: Context,
  runId: string,
  { revokeEarlier, ...order }: LinkOrder & { revokeEarlier: boolean },
): Promise<CrewLink> {
  const { crewId } = order;
  return context.db.$transaction(async (tx) => {
    const run = await loadRun(context, tx, runId);
    if (!crewsOf(run.problem).some(({ id }) => id === crewId)) throw notFound("crew", crewId);
    if (revokeEarlier) await tx.runToken.deleteMany({ where: { runId, crewId } });
    return makeLink(context, tx, run, order);
  });
}
