import type { Report } from "../../../model/report.js";
import type { Day } from "../day.js";
import { lastOn } from "../offline/add-report.js";
import { adviceOf, blankForm, isBlank, isOnRoute, isSameTask, type Form, type Task } from "./form.js";

/** What the driver has before them. */
export interface Focus {
  form?: Form;
  /** The task that the page has moved away from by itself. The driver may be standing there. */
  dropped?: Task;
}

/**
 * Brings the focus up to date with the day, and gives the same object if nothing changes. A form that was filled in stays
 * until the driver saves or leaves it, and an empty one never gives way without a word.
 */
export function follow(focus: Focus, day: Day): Focus {
  const { form, dropped } = focus;
  const advice = adviceOf(day);
  if (!form) return advice ? advised(day, advice, dropped) : focus;

  const latest = lastOn(day.said, form.siteId);
  const isSaved = form.savedAs !== undefined && day.reportIds.has(form.savedAs);
  const isReportedElsewhere = latest?.id !== form.after;
  if (isSaved || (isReportedElsewhere && isBlank(form))) return follow({ form: form.resume }, day);
  if (isReportedElsewhere) return { form: facing(form, latest) };

  const isHeld = form.hold === "always" || (form.hold === "route" && isOnRoute(day, form));
  if (isHeld || !isBlank(form) || isSameTask(form, advice)) return focus;
  return advised(day, advice, { action: form.action, siteId: form.siteId });
}

function advised(day: Day, advice: Task | undefined, dropped: Task | undefined): Focus {
  return { form: advice && blankForm(day, advice), dropped: isSameTask(advice, dropped) ? undefined : dropped };
}

/** What was entered is kept, as a correction of what the other tab has said of the same thing. */
function facing(form: Form, latest: Report | undefined): Form {
  const isClash = latest?.kind === (form.action === "serve" ? "served" : "visited");
  return { ...form, after: latest?.id, earlier: latest, isCorrection: isClash, isClash };
}
