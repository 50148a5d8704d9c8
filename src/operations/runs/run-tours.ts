import type { Goal } from "../../model/goal.js";
import type { Plan, Stop, Tour } from "../../model/plan.js";
import type { Replan } from "../../store/runs/run.js";

/** The tour that a crew drives, from the newest ready plan that has one for it. */
export interface DrivenTour {
  planId: string;
  plan: Plan;
  tour: Tour;
  /** The stops of all its earlier tours. A driver may be standing at any of them. */
  formerSiteIds: readonly string[];
  isTakenOut: boolean;
}

type Change = Partial<Pick<Replan, "fromSiteIds" | "takeOutCrewIds">> & { planId: string; plan: Plan };

/** The crews' tours once a further plan is ready. A crew that it brings in comes last. */
export function toursAfter(tours: readonly DrivenTour[], change: Change, goal: Goal): DrivenTour[] {
  const { planId, plan, fromSiteIds = [], takeOutCrewIds } = change;
  const isDeferred = goal.kind === "complete" && goal.selection === "deferred";
  const byCrew = new Map(withTakenOut(tours, takeOutCrewIds).map((driven) => [driven.tour.crewId, driven]));
  for (const tour of plan.tours) {
    const earlier = byCrew.get(tour.crewId);
    const stoodAt = earlier?.tour.stops.filter(({ siteId }) => !isDeferred && fromSiteIds.includes(siteId)) ?? [];
    const formerSiteIds = earlier ? everySiteIdOf(earlier) : [];
    byCrew.set(tour.crewId, { planId, plan, tour: carriedOn(tour, stoodAt, plan), formerSiteIds, isTakenOut: false });
  }
  return [...byCrew.values()];
}

export function withTakenOut(tours: readonly DrivenTour[], crewIds: readonly string[] = []): DrivenTour[] {
  return tours.map((driven) => {
    if (!crewIds.includes(driven.tour.crewId)) return driven;
    const tour = { ...driven.tour, stops: [], breaks: undefined };
    return { ...driven, tour, formerSiteIds: everySiteIdOf(driven), isTakenOut: true };
  });
}

function everySiteIdOf({ formerSiteIds, tour }: DrivenTour): string[] {
  return [...new Set([...formerSiteIds, ...tour.stops.map(({ siteId }) => siteId)])];
}

/**
 * The stop at which a crew stood keeps its place and its rule. So a replan takes back no "do it", "move on" or "come
 * back for the rest", and an undo leads to that stop again. A deferred offer is in the new plan itself.
 */
function carriedOn(tour: Tour, stoodAt: readonly Stop[], { tours }: Plan): Tour {
  const isPlanned = (siteId: string): boolean =>
    tours.some(({ stops }) => stops.some((stop) => stop.siteId === siteId));
  const kept = stoodAt.filter(({ siteId }) => !isPlanned(siteId)).map((stop) => ({ ...stop, phase: 0 }));
  return { ...tour, stops: [...kept, ...tour.stops] };
}
