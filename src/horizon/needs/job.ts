import { dayOf } from "../../learning/calendar.js";
import { meanOf, outcomesOf } from "../../model/outcomes.js";
import type { Priority } from "../../model/terms.js";
import type { KnownSite, SiteFacts } from "../situation.js";
import type { Calendar } from "../working-days.js";
import { latenessSeconds, riskOfLateness } from "./lateness.js";
import { BEFORE, gapTable, type Need } from "./need.js";
import type { UsualCosts } from "./usual-costs.js";

/** What a day's wait costs, due date or not. */
const WAITING_SECONDS_PER_DAY: Record<Priority, number> = { low: 20, normal: 120, high: 1_200, urgent: 14_400 };
/** The chance that a job which is planned for a day is not done on it, as when those before it run long. */
const CHANCE_OF_A_SLIP = 0.005;

export function mustBeDone({ dueBy, priority }: SiteFacts): boolean {
  return dueBy !== undefined || priority !== undefined;
}

/** The need of a job that must be done, once. */
export function jobNeed({ site, facts }: KnownSite, { days, later }: Calendar, usual: UsualCosts): Need {
  const { dueBy, priority } = facts;
  const due = dueBy === undefined ? Infinity : dayOf(dueBy);
  const work = meanOf(outcomesOf(site.serviceSeconds ?? 0));
  const isPressing = dueBy === undefined || priority === "high" || priority === "urgent";
  const waiting = (day: number): number =>
    priority && isPressing ? WAITING_SECONDS_PER_DAY[priority] * (day - days[0]) : 0;
  const risk = { due, priority, chanceShut: Math.max(CHANCE_OF_A_SLIP, site.chanceUnavailable ?? 0) };
  // With no date to force it, a far job would always seem cheaper in two weeks' time: so it then costs a trip of its own.
  const visit = dueBy === undefined ? usual.aloneSeconds : usual.visitSeconds;
  const beyond = work + visit + waiting(later[0]) + latenessSeconds(later[0] - due, priority);
  return {
    seconds: (site.stopSeconds ?? 0) + work,
    cost: gapTable(days.length, (from, to) => {
      if (from !== BEFORE) return to < days.length ? Infinity : 0;
      return to < days.length ? waiting(days[to]) + riskOfLateness(risk, days[to], days[to + 1] ?? later[0]) : beyond;
    }),
    load: gapTable(days.length, () => 0),
  };
}
