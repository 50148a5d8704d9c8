import { dayOf } from "../../learning/calendar.js";
import { meanOf, outcomesOf } from "../../model/outcomes.js";
import type { Priority, SiteTerms } from "../../model/terms.js";
import { weightOfJobDriving } from "../day-costs.js";
import { excess, OVERTIME } from "../rota/overtime.js";
import type { KnownSite } from "../situation.js";
import type { Calendar } from "../working-days.js";
import { latenessSeconds, riskOfLateness } from "./lateness.js";
import { BEFORE, gapTable, type Need } from "./need.js";
import type { UsualCosts } from "./usual-costs.js";

/** What a day's wait costs, due date or not. */
const WAITING_SECONDS_PER_DAY: Record<Priority, number> = { low: 20, normal: 120, high: 1_200, urgent: 14_400 };
/** The chance that a job which is planned for a day is not done on it, as when those before it run long. */
const CHANCE_OF_A_SLIP = 0.005;

/** A priority beside a contract is the contract's, and makes no job. */
export function mustBeDone({ dueBy, priority, visitEveryDays }: SiteTerms): boolean {
  return dueBy !== undefined || (priority !== undefined && visitEveryDays === undefined);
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
  // With no date to force it, a job that seems cheaper later does so every night. So no later day discounts its trip.
  const undiscounted = (day: number): number =>
    dueBy === undefined ? (1 - weightOfJobDriving(day)) * usual.aloneSeconds : 0;
  const visit = dueBy === undefined ? costAlone(work, usual) : usual.visitSeconds;
  const beyond = work + visit + waiting(later[0]) + latenessSeconds(later[0] - due, priority);
  return {
    seconds: (site.stopSeconds ?? 0) + work,
    cost: gapTable(days.length, (from, to) => {
      if (from !== BEFORE) return to < days.length ? Infinity : 0;
      if (to === days.length) return beyond;
      return waiting(days[to]) + undiscounted(to) + riskOfLateness(risk, days[to], days[to + 1] ?? later[0]);
    }),
    load: gapTable(days.length, () => 0),
  };
}

/** The most that the rota asks for a trip of the job's own: one that nearly fills a shift strains the trip and the day. */
function costAlone(work: number, { aloneSeconds, shiftSeconds }: UsualCosts): number {
  return aloneSeconds + 2 * OVERTIME * excess(Math.min(aloneSeconds + work, shiftSeconds), shiftSeconds);
}
