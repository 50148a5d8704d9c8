import { dayOf } from "../learning/calendar.js";
import { concernOfRisk, type Risk } from "./at-risk.js";

const NAMED = 10;

/** One warning for each date that may not be kept. */
export function riskWarnings(risks: Risk[], date: string): string[] {
  const idsByReason = new Map<string, string[]>();
  for (const risk of risks.toSorted((a, b) => a.due - b.due)) {
    const { reason } = concernOfRisk(risk, dayOf(date));
    (idsByReason.get(reason) ?? idsByReason.set(reason, []).get(reason))?.push(risk.siteId);
  }
  return [...idsByReason].map(([reason, ids]) => `At risk of being late: ${named(ids)}, ${reason}.`);
}

export function countedOnWarning(jobIds: string[]): string[] {
  const jobs = jobIds.length === 1 ? "1 job" : `${jobIds.length} jobs`;
  return jobIds.length > 0 ? [`Left out ${jobs} that an earlier day's plan will do: ${named(jobIds)}.`] : [];
}

export function named(ids: string[]): string {
  const first = ids.slice(0, NAMED).map((id) => `"${id}"`);
  return first.join(", ") + (ids.length > NAMED ? ` and ${ids.length - NAMED} more` : "");
}
