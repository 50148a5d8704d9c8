import { InputError } from "../../model/input-error.js";
import type { JobKind } from "../../queue/job.js";
import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";
import { readBacklog } from "../../store/operating/read-backlog.js";
import { findPlan } from "../../store/plans/find-plan.js";
import { findProblemJson } from "../../store/plans/find-problem.js";
import { storeCertificate } from "../../store/plans/store-certificate.js";
import type { Context } from "../context.js";

/** The jobs that keep a core busy. A certificate does not begin while any of them is due. */
const GOING_FIRST: JobKind[] = ["plan", "shortPlan", "mediumPlan", "replan", "learn", "backtest"];
const PATIENCE_SECONDS = { first: 2, later: 10 };

/** The short wait spares the work for a plan that is at once changed by hand. */
export function queueCertificate(
  tx: Transaction,
  planId: string,
  afterSeconds = PATIENCE_SECONDS.first,
): Promise<void> {
  return enqueue(tx, { kind: "certify", subjectId: planId, priority: "background", afterSeconds });
}

/** The certify worker's job. A plan for which nothing can be proven stays without a certificate. */
export async function certifyPlan({ db, threads }: Context, id: string, signal: AbortSignal): Promise<void> {
  const backlog = await readBacklog(db, GOING_FIRST);
  if (backlog.some(({ waiting, started }) => waiting + started > 0)) {
    return queueCertificate(db, id, PATIENCE_SECONDS.later);
  }
  const { result: plan, summary } = (await findPlan(db, id)) ?? {};
  if (!plan || plan.certificate || summary?.supersededBy) return;
  const problemJson = await findProblemJson(db, id);
  if (problemJson === undefined) return;
  try {
    const certificate = await threads.run("certify", { problemJson, plan }, { lane: "spare", signal });
    if (certificate.ratio < Infinity) await storeCertificate(db, id, certificate);
  } catch (error) {
    // It has more sites than a certificate covers.
    if (!(error instanceof InputError)) throw error;
  }
}
