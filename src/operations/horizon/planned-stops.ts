import type { PlannedStop } from "../../horizon/situation.js";
import { DAYS_AHEAD } from "../../horizon/working-days.js";
import { dateOf, dayOf } from "../../learning/calendar.js";
import type { Goal } from "../../model/goal.js";
import type { Depot } from "../../store/depots/depot.js";
import { findDayPlans, type DayPlan } from "../../store/horizon/find-day-plans.js";
import { findPlan } from "../../store/plans/find-plan.js";
import type { Context } from "../context.js";
import { localDateOf } from "../local-time.js";

/** The stops of the plans for the two weeks before `date` that may still be driven. */
export async function plannedStopsBefore(
  { db, now }: Context,
  { id: depotId, timeZone }: Pick<Depot, "id" | "timeZone">,
  kind: Goal["kind"],
  date: string,
): Promise<PlannedStop[]> {
  const today = localDateOf(now(), timeZone);
  const plans = await findDayPlans(db, depotId, dateOf(dayOf(date) - DAYS_AHEAD), dateOf(dayOf(date) - 1));
  const lastDriven = plans.findLast(({ isDriven }) => isDriven)?.date ?? "";
  // A plan lapses with its day. One that was made for a day already past does so once a later day has been driven.
  const stands = (plan: DayPlan): boolean =>
    plan.date >= today || (localDateOf(plan.createdAt, timeZone) > plan.date && plan.date >= lastDriven);

  const stops: PlannedStop[] = [];
  for (const plan of plans.filter((one) => one.kind === kind && !one.isDriven && stands(one))) {
    const tours = (await findPlan(db, plan.id))?.result?.tours ?? [];
    for (const { siteId, chanceOfVisit } of tours.flatMap((tour) => tour.stops)) {
      if (chanceOfVisit > 0) stops.push({ siteId, date: plan.date, chance: chanceOfVisit });
    }
  }
  return stops;
}
