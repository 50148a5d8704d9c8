import { isNearRun } from "../../../model/report-time.js";
import type { Report } from "../../../model/report.js";
import type { Link } from "./link.js";
import { changeRun, reportsOf, saidIn, type SavedRun } from "./saved-run.js";

/** What the driver says. The phone adds who, when and in which order. */
export interface Statement extends Omit<Report, "at" | "seq" | "crewId" | "planId"> {
  /** The name under which its photo is kept on the phone. */
  photoId?: string;
}

/**
 * Stores a report on the phone. It is safe there before anything is shown or sent. `after` is the crew's last report on
 * that site, as the driver saw it. If another tab has reported there since, nothing is stored: it would count twice.
 */
export function addReport(
  link: Link,
  { photoId, ...statement }: Statement,
  after: string | undefined,
): Promise<SavedRun> {
  const { crewId } = link;
  return changeRun(link, (run) => {
    const earlier = reportsOf(run).filter((report) => report.crewId === crewId);
    const isStored = earlier.some(({ id }) => id === statement.id);
    if (isStored || lastOn(saidIn(run), statement.siteId)?.id !== after) return run;
    const seq = 1 + earlier.reduce((last, report) => Math.max(last, report.seq ?? 0), 0);
    const report = { ...statement, crewId, planId: run.bundle?.planId, seq, at: timeIn(run, Date.now()) };
    const photos = photoId === undefined ? run.photos : [...(run.photos ?? []), { report, photoId }];
    return { ...run, pending: [...run.pending, { report }], photos };
  });
}

/** The phone's time, unless its clock is too far from the run to be believed. */
export function timeIn({ bundle }: SavedRun, now: number): string | undefined {
  const at = new Date(now).toISOString();
  return bundle && !isNearRun(at, bundle.startedAt, bundle.problem) ? undefined : at;
}

export function lastOn(said: readonly Report[], siteId: string): Report | undefined {
  return said.findLast((report) => report.siteId === siteId);
}

/** `crypto.randomUUID` exists only over HTTPS. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
