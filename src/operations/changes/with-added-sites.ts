import { InputError } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import type { Change } from "../../store/plans/by-hand.js";
import type { StoredPlan } from "../../store/plans/find-plan.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { depotRequestOf } from "../plans/read-plans.js";
import { withDepotSites } from "../plans/with-depot-sites.js";
import { whyNotToAdd } from "../runs/gone-sites.js";

/** Somebody waits for the answer, and a road engine may have to be asked. */
const PATIENCE_MILLISECONDS = 60_000;

/** The plan's problem with every site that was dropped from it, and every one that the changes add. */
export async function withAddedSites(
  context: Context,
  plan: StoredPlan,
  frozen: Problem,
  changes: readonly Change[],
): Promise<Problem> {
  const { summary, byHand } = plan;
  const problem = { ...frozen, sites: [...frozen.sites, ...(byHand?.dropped ?? [])] };
  const additions = changes.flatMap(({ kind, siteId }, index) =>
    kind === "add" && !hasSite(problem, siteId) ? { siteId, field: `changes[${index}].siteId` } : [],
  );
  if (additions.length === 0) return problem;

  const request = depotRequestOf(plan);
  const ids = additions.map(({ siteId }) => siteId);
  const stored = await findSites(context.db, request.depotId, { ids });
  for (const { siteId, field } of additions) {
    const site = stored.find(({ id }) => id === siteId);
    if (!site) throw new InputError({ field, message: `the depot has no site "${siteId}"` });
    const message = whyNotToAdd(site, { date: summary.date, goal: problem.goal });
    if (message) throw new InputError({ field, message });
  }
  const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
  const inHand = { id: summary.id, request, date: summary.date, startsAt: new Date(summary.startsAt), signal };
  const grown = await withDepotSites(context, inHand, problem, { sites: stored, mustVisit: ids });
  const missing = additions.find(({ siteId }) => !hasSite(grown.problem, siteId));
  if (missing)
    throw new InputError({ field: missing.field, message: `cannot be planned. ${grown.warnings.join(" ")}` });
  return grown.problem;
}

function hasSite({ sites }: Problem, siteId: string): boolean {
  return sites.some(({ id }) => id === siteId);
}
