import { crewsOf } from "../../model/crews.js";
import type { Problem } from "../../model/problem.js";
import type { Report } from "../../model/report.js";
import type { Transaction } from "../../store/database.js";
import { findRun } from "../../store/runs/find-run.js";
import type { Received, StoredRun } from "../../store/runs/run.js";
import { notFound } from "../refusal.js";
import { believedReports } from "./believed-reports.js";
import { withQuotaPassedOn } from "./passed-on-quota.js";
import type { PlanCache } from "./plan-cache.js";
import { toursAfter, type DrivenTour } from "./run-tours.js";

/** All that a run's state follows from. */
export interface Run extends StoredRun {
  /** What was received, as the rules are to read it. */
  reports: Report[];
  /** The whole day's problem: the first goal and clock, with any change of sites or crews since. */
  problem: Problem;
  /** One for each of the problem's crews, in their order. */
  tours: DrivenTour[];
}

export async function loadRun({ planCache }: { planCache: PlanCache }, db: Transaction, id: string): Promise<Run> {
  const stored = await findRun(db, id);
  if (!stored) throw notFound("run", id);

  const ready = stored.replans.filter(({ status }) => status === "ready");
  const changedBy = ready.findLast(({ hasDayProblem }) => hasDayProblem)?.planId;
  const problem = await planCache.dayProblem(db, changedBy ?? (stored.hasDayProblem ? id : stored.planId));
  let tours: DrivenTour[] = [];
  for (const change of [{ planId: stored.planId }, ...ready]) {
    tours = toursAfter(tours, { ...change, plan: await planCache.plan(db, change.planId) }, problem.goal);
  }
  return withReceived({ ...stored, problem, tours }, stored.received);
}

/** While a run has one crew, its reports need not name it. They must once another has been brought in. */
export function withReceived(run: Omit<Run, "reports">, given: Received[]): Run {
  const [{ id: crewId }, ...others] = crewsOf(run.problem);
  const received =
    others.length === 0 ? given : given.map((entry) => ({ ...entry, report: { crewId, ...entry.report } }));
  const reports = believedReports(received, run);
  return { ...run, received, reports, problem: withQuotaPassedOn(run.problem, run.tours, reports) };
}
