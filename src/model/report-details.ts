// The driver's page loads this file, and so it holds no schema.

export const REPORT_REASONS = ["closed", "blocked", "damaged", "dumping", "unsafe", "tooLong", "other"] as const;

export type ReportReason = (typeof REPORT_REASONS)[number];

export const REPORT_LIMITS = { noteLength: 1_000, photoBytes: 2 * 2 ** 20 } as const;

/** These come with any day's work, and ask nothing of the office. */
const EVERYDAY_REASONS: readonly ReportReason[] = ["closed", "tooLong"];

/** Whether the office should see to what the driver has said. A note always counts: someone should read it. */
export function tellsOfProblem({ reason, note }: { reason?: ReportReason; note?: string }): boolean {
  return Boolean(note?.trim()) || (reason !== undefined && !EVERYDAY_REASONS.includes(reason));
}
