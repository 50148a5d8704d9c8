import { standingReports } from "../../rules/standing-reports.js";
import { withCorrections } from "../../store/corrections/with-corrections.js";
import type { Transaction } from "../../store/database.js";
import { upsertObservations } from "../../store/observations/upsert-observations.js";
import { markJobsDone, type DoneJob } from "../../store/runs/mark-jobs-done.js";
import { withdrawObservations } from "../../store/runs/withdraw-observations.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { measureOf } from "../plans/problem-sites.js";
import { keepLegs } from "../times/keep-legs.js";
import type { Run } from "./load-run.js";
import { observationsOf, sourceOf } from "./run-observations.js";

/** Makes the depot agree with the run's reports as they stand now, however often it is called. */
export async function storeLessons(tx: Transaction, run: Run, isFinished: boolean): Promise<void> {
  const { depotId, reports, problem } = run;
  if (reports.length === 0) return;
  if (problem.goal.kind === "complete") await markJobsDone(tx, run, jobsDoneIn(run));
  await keepLegs(tx, { ...run, reports: standingReports(reports) });
  const standing = await withCorrections(tx, depotId, observationsOf(run));
  const siteIds = [...new Set(reports.map(({ siteId }) => siteId))];
  const ofRun = { source: sourceOf(run), measure: measureOf(problem.goal), siteIds, standing };
  const withdrawn = await withdrawObservations(tx, depotId, ofRun);
  const changed = await upsertObservations(tx, depotId, standing);
  if (withdrawn + changed > 0) await noteEvidence(tx, depotId, isFinished ? "changes" : "runUnderWay");
}

/** A report that only corrects a job's time is no news, and is as old as what it corrects. */
function jobsDoneIn({ reports, received }: Run): DoneJob[] {
  const told = new Map<string, Omit<DoneJob, "at">>();
  for (const [index, { id, kind, siteId, replaces = "" }] of reports.entries()) {
    const corrected = told.get(replaces);
    if (kind !== "served") continue;
    told.set(id, corrected?.siteId === siteId ? corrected : { siteId, toldAt: received[index].receivedAt });
  }
  return standingReports(reports).flatMap(({ id, at }) => {
    const job = told.get(id);
    return job ? { ...job, at: at === undefined ? job.toldAt : new Date(at) } : [];
  });
}
