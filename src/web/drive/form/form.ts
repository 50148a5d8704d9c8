import type { Report } from "../../../model/report.js";
import type { Day } from "../day.js";
import { lastOn } from "../offline/add-report.js";

/** Something to do at a place, which a report ends. */
export interface Task {
  action: "visit" | "serve" | "unload";
  siteId: string;
}

/** What the driver has put into a form. */
export interface Entries extends Pick<Report, "reason" | "note"> {
  typed?: string;
  isMoreLeft?: boolean;
  photoId?: string;
}

/** The task on the screen. All that is entered belongs to its site, whatever the rules come to say meanwhile. */
export interface Form extends Task {
  entries: Entries;
  /** The id of the crew's last report on the site, when the form was opened. */
  after?: string;
  /** Set if the driver opened it. `route`: it stays for as long as its stop is on the route. `always`: until it is left. */
  hold?: "route" | "always";
  /** The report that it was opened from, or that was made meanwhile. */
  earlier?: Report;
  /** Its report replaces the earlier one, and does not add to it. */
  isCorrection?: boolean;
  /** The earlier report came from another tab or phone, while this was being filled in. */
  isClash?: boolean;
  /** The id of the report that it is being saved as. */
  savedAs?: string;
  /** The form that it interrupts. */
  resume?: Form;
}

/** The task that the rules ask for, if any. */
export function adviceOf({ step }: Day): Task | undefined {
  const isTask = step.action === "visit" || step.action === "serve" || step.action === "unload";
  return isTask ? { action: step.action, siteId: step.siteId } : undefined;
}

export function isSameTask(one: Task | undefined, other: Task | undefined): boolean {
  return one?.action === other?.action && one?.siteId === other?.siteId;
}

export function isBlank({ entries }: Form): boolean {
  return !Object.values(entries).some(Boolean);
}

/** What the driver is in the middle of, which comes back once an earlier report has been mended. */
export function interrupted(form: Form | undefined): Form | undefined {
  const underWay = form?.earlier ? form.resume : form;
  return underWay && (underWay.hold || !isBlank(underWay)) ? underWay : undefined;
}

export function isOnRoute({ step, ahead }: Day, { siteId }: Task): boolean {
  return step.action !== "finish" && ahead.some(({ id }) => id === siteId);
}

export function blankForm({ said }: Day, { action, siteId }: Task): Form {
  return { action, siteId, entries: {}, after: lastOn(said, siteId)?.id };
}

export function chosenForm(day: Day, task: Task): Form {
  return { ...blankForm(day, task), hold: task.action === "visit" && isOnRoute(day, task) ? "route" : "always" };
}

/** Opens a report again. An amount or a time is corrected, but a site that was shut or passed over is visited anew. */
export function formOnReport(day: Day, earlier: Report, asTyped: (value: number) => string): Form {
  const { kind, siteId, value, atLeast, reason, note } = earlier;
  const form = { ...chosenForm(day, { action: kind === "served" ? "serve" : "visit", siteId }), earlier };
  if (kind !== "visited" && kind !== "served") return form;
  const perUnit = day.bundle.problem.goal.kind === "collect" ? 1 : 60;
  const typed = value === undefined ? undefined : asTyped(value / perUnit);
  return { ...form, isCorrection: true, entries: { typed, isMoreLeft: atLeast, reason, note } };
}

/** Where the driver is once the last report is undone: back at its site, even if a replan has dropped that since. */
export function formAfterUndo({ said, photoIdOf }: Day, report: Report, onScreen?: Form): Form | undefined {
  const { id, kind, siteId, reason, note } = report;
  const resume = onScreen?.siteId === siteId ? onScreen.resume : interrupted(onScreen);
  if (kind === "unloaded" || kind === "break") return resume;
  const before = lastOn(
    said.filter((other) => other.id !== id),
    siteId,
  );
  const wasJob = kind === "served" || (kind === "declined" && before?.kind === "visited");
  // It is the amount that was wrong, as a rule, and a photo cannot be taken again from the road.
  const entries = { reason, note, photoId: photoIdOf(id) };
  return { action: wasJob ? "serve" : "visit", siteId, entries, after: before?.id, hold: "always", resume };
}
