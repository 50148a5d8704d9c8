import { z } from "zod";
import { dateOf, dayOf } from "../learning/calendar.js";
import { sumOf } from "../learning/statistics.js";
import { dateSchema, idSchema } from "../model/scalars.js";
import type { DepotTerms } from "../model/terms.js";
import { concernOfRisk, risksOf } from "./at-risk.js";
import { concernSchema, concernsOf, type Concern } from "./concerns.js";
import { countedOn, isCountedOn } from "./counted-on.js";
import { withJobsAsSeen } from "./jobs-as-seen.js";
import { fleetOf } from "./rota/fleet.js";
import { scheduleOf } from "./schedule.js";
import { knownSitesOf, type Situation } from "./situation.js";
import { DAYS_AHEAD, workedDays } from "./working-days.js";

export const dayAheadSchema = z.object({
  date: dateSchema,
  isWorked: z.boolean(),
  planIds: z.array(z.uuid()).describe("The plans that stand for it. With none, its seconds are an estimate."),
  seconds: z.number().describe("The work of all crews. An estimate counts only what is due or may overflow."),
  shiftSeconds: z.number().optional().describe("What the depot's crews have, all together."),
  moreCrews: z.int().describe("How many more it would take to keep every date."),
  due: z.array(idSchema).describe("The sites that fall due on it, if nothing is done before."),
  mayOverflow: z.array(idSchema).describe("Those that may overflow from that day on."),
});

export type DayAhead = z.infer<typeof dayAheadSchema>;

export interface PlannedDay {
  planId: string;
  date: string;
  seconds: number;
}

export interface DaysAheadInput {
  date: string;
  terms: DepotTerms;
  /** One for each goal, on the first working day that has no plan. */
  situations: Situation[];
  planned: PlannedDay[];
}

export interface DaysAhead {
  days: DayAhead[];
  concerns: (Concern & { isPressing: boolean })[];
}

/** Two weeks from `date`: the work of each day, and what is overdue, due or at risk. */
export function daysAhead({ date, terms, situations, planned }: DaysAheadInput): DaysAhead {
  const today = dayOf(date);
  const isWorked = workedDays(terms);
  const dates = Array.from({ length: DAYS_AHEAD }, (_, ahead) => dateOf(today + ahead));
  const nextWorked = dates.slice(1).find((one) => isWorked(dayOf(one))) ?? date;
  const estimates = new Map<number, number>();
  const shortOfSkills = new Map<number, number>();
  const concerns: DaysAhead["concerns"] = [];

  for (const given of situations) {
    for (const known of knownSitesOf(given)) {
      for (const concern of concernsOf(known, { ...given, date })) {
        const canWait =
          (concern.kind === "due" || concern.kind === "mayOverflow") &&
          (concern.date > nextWorked || isCountedOn(concern.siteId, concern.date, given));
        if (concern.date <= dates[DAYS_AHEAD - 1]) concerns.push({ ...concern, isPressing: !canWait });
      }
    }
    const { situation } = countedOn(withJobsAsSeen(given));
    const schedule = scheduleOf(situation, "quick");
    if (!schedule) continue;
    const risks = risksOf(schedule, situation);
    concerns.push(...risks.map((risk) => ({ ...concernOfRisk(risk, today), isPressing: true })));
    schedule.calendar.days.forEach((day, index) => {
      const ofDay = risks.filter(({ lastChance }) => lastChance === index);
      const unplaced = sumOf(ofDay, ({ seconds }) => seconds);
      estimates.set(day, (estimates.get(day) ?? 0) + schedule.rota.secondsOn(index) + unplaced);
      const more = ofDay.flatMap((risk) => (risk.seconds > 0 ? risk.index : []));
      const overs = ofDay.map((risk) => schedule.rota.pools.secondsOver(risk.index, index, more));
      shortOfSkills.set(day, Math.max(shortOfSkills.get(day) ?? 0, ...overs));
    });
  }

  const fleet = situations.length > 0 ? fleetOf(situations[0].problem) : undefined;
  const shiftSeconds = fleet && fleet.daySeconds < Infinity ? fleet.daySeconds : undefined;
  const days = dates.map((day): DayAhead => {
    const plans = planned.filter((plan) => plan.date === day);
    const seconds = plans.length > 0 ? sumOf(plans, (plan) => plan.seconds) : (estimates.get(dayOf(day)) ?? 0);
    const over =
      plans.length > 0 ? 0 : Math.max(shortOfSkills.get(dayOf(day)) ?? 0, seconds - (shiftSeconds ?? Infinity));
    const sitesOf = (kind: Concern["kind"]): string[] =>
      concerns.filter((concern) => concern.kind === kind && concern.date === day).map(({ siteId }) => siteId);
    return {
      date: day,
      isWorked: isWorked(dayOf(day)),
      planIds: plans.map(({ planId }) => planId),
      seconds: Math.round(seconds),
      shiftSeconds,
      moreCrews: fleet ? Math.ceil(over / fleet.usualDaySeconds) : 0,
      due: sitesOf("due"),
      mayOverflow: sitesOf("mayOverflow"),
    };
  });
  const rank = ({ kind }: Concern): number => Math.min(concernSchema.shape.kind.options.indexOf(kind), FIRST_TO_COME);
  return { days, concerns: concerns.sort((a, b) => rank(a) - rank(b) || dayOf(a.date) - dayOf(b.date)) };
}

/** The kinds of concern from this one on are yet to come, and go by their dates alone. */
const FIRST_TO_COME = concernSchema.shape.kind.options.indexOf("due");
