import type { PlannedStop } from "../../horizon/situation.js";
import { DAYS_AHEAD, workedDays } from "../../horizon/working-days.js";
import { dateOf, dayOf } from "../../learning/calendar.js";
import type { Goal } from "../../model/goal.js";
import type { RunInput } from "../../rules/replay.js";
import { isOutage, isRace } from "../../store/database-errors.js";
import type { Depot } from "../../store/depots/depot.js";
import { findDayPlans, type DayPlan } from "../../store/horizon/find-day-plans.js";
import type { Context } from "../context.js";
import { localDateOf } from "../local-time.js";
import { dayToPlay, withOwnSitesOnly } from "../runs/day-to-play.js";
import { loadRun } from "../runs/load-run.js";

/** The stops of the plans for the two weeks before `date` that may still be driven. */
export async function plannedStopsBefore(
  context: Context,
  depot: Depot,
  kind: Goal["kind"],
  date: string,
): Promise<PlannedStop[]> {
  const { db, now } = context;
  const { id: depotId, timeZone } = depot;
  const today = localDateOf(now(), timeZone);
  const plans = await findDayPlans(db, depotId, dateOf(dayOf(date) - DAYS_AHEAD), dateOf(dayOf(date) - 1));
  const lastDriven = plans.findLast(({ isDriven }) => isDriven)?.date ?? "";
  // A plan lapses with its day. One that was made for a day already past does so once a later day has been driven.
  const stands = (plan: DayPlan): boolean =>
    plan.date >= today || (localDateOf(plan.createdAt, timeZone) > plan.date && plan.date >= lastDriven);
  const isWorked = workedDays(depot);
  const isToCome = (plan: DayPlan): boolean =>
    plan.openRunId !== null || (!plan.isDriven && isWorked(dayOf(plan.date)));

  const stops: PlannedStop[] = [];
  for (const plan of plans.filter((one) => one.kind === kind && isToCome(one) && stands(one))) {
    const chances = await chancesOf(context, plan);
    for (const [siteId, chance] of chances) stops.push({ siteId, date: plan.date, chance });
  }
  return stops;
}

/** By site. A visit is not enough: the site may be shut, the job turned down, or the van full. */
async function chancesOf(context: Context, plan: DayPlan): Promise<Map<string, number>> {
  try {
    const day = await dayAsItStands(context, plan);
    if (day.problem.sites.length === 0) return new Map();
    return await context.threads.run("chancesOfFinishing", day, { lane: "short" });
  } catch (error) {
    if (isRace(error) || isOutage(error)) throw error;
    // A day that cannot be played must not fail the plans after it, and counting on nothing leaves no site out.
    context.log.error({ err: error, planId: plan.id }, "Could not play an earlier day's plan");
    return new Map();
  }
}

/** The plan as it was made, or the tours that its crews have now, with what they have reported. */
async function dayAsItStands(context: Context, { id, openRunId }: DayPlan): Promise<RunInput> {
  const { db, planCache } = context;
  if (openRunId !== null) return dayToPlay(await loadRun(context, db, openRunId));
  return withOwnSitesOnly({
    problem: await planCache.dayProblem(db, id),
    plan: await planCache.plan(db, id),
    reports: [],
  });
}
