import type { Report } from "../../../model/report.js";
import type { Link } from "./link.js";
import { changeRun, reportsOf, type SavedRun } from "./saved-run.js";

/** What the driver says. The phone adds who, when and in which order. */
export type Statement = Pick<Report, "siteId" | "kind" | "value" | "atLeast" | "replaces">;

/** Stores a report on the phone. It is safe there before anything is shown or sent. */
export function addReport(link: Link, statement: Statement): Promise<SavedRun> {
  const { crewId } = link;
  return changeRun(link, (run) => {
    const earlier = reportsOf(run).filter((report) => report.crewId === crewId);
    const seq = 1 + earlier.reduce((last, report) => Math.max(last, report.seq ?? 0), 0);
    const at = new Date().toISOString();
    const report = { ...statement, id: randomId(), crewId, planId: run.bundle?.planId, seq, at };
    return { ...run, pending: [...run.pending, { report }] };
  });
}

/** `crypto.randomUUID` exists only over HTTPS. */
function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
