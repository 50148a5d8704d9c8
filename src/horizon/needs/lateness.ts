import type { Priority } from "../../model/terms.js";

const HOUR = 3600;

/** Being late at all outweighs any detour, and each further day weighs more, so that the oldest is not put off for ever. */
const LATE = { atAll: 12 * HOUR, perDay: 2 * HOUR, perDaySquared: HOUR / 4 };

const WEIGHT: Record<Priority, number> = { low: 0.25, normal: 1, high: 4, urgent: 16 };

/** The price of a visit that comes `days` after it was due. */
export function latenessSeconds(days: number, priority: Priority = "normal"): number {
  return days > 0 ? WEIGHT[priority] * (LATE.atAll + LATE.perDay * days + LATE.perDaySquared * days ** 2) : 0;
}

/** The price of a visit on `day`. A site that turns out to be shut must wait for the `next`. */
export function riskOfLateness(
  { due, priority, chanceShut = 0 }: { due: number; priority?: Priority; chanceShut?: number },
  day: number,
  next: number,
): number {
  return (1 - chanceShut) * latenessSeconds(day - due, priority) + chanceShut * latenessSeconds(next - due, priority);
}
