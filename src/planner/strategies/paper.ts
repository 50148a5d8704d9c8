import type { PlanOptions } from "../../model/plan-options.js";
import { faceValue } from "../appraisal.js";
import { oneAfterAnother } from "../baselines/one-after-another.js";
import { completed, NEGLIGIBLE_CHANCE } from "../construction/complete.js";
import { withPaying, withRequired } from "../construction/insertion.js";
import { goalOf } from "../goals/goal-of.js";
import { sitesOf, type Instance, type Route } from "../instance.js";
import { MOST_PAPER_SITES, paperTour } from "../paper/paper-tour.js";
import type { Solution } from "../report/assemble.js";
import type { Phasing } from "../report/phases.js";
import { timelineOf } from "../timetable/timeline.js";
import { timetablesOf } from "../timetable/timetable.js";

type PaperTour = ReturnType<typeof paperTour>;

/** Whether the paper's plan is a rival to the search's. It would not keep days even. */
export function suitsPaper({ candidates, problem }: Instance): boolean {
  return candidates.length <= MOST_PAPER_SITES && !problem.evenDays;
}

/** The paper's algorithm. It knows one crew and no clock, so crews take turns, and pass over what does not fit. */
export function paperSolution(instance: Instance, { paper: constants, onProgress }: PlanOptions): Solution {
  const built: PaperTour[] = [];
  const planAlone = (alone: Instance, crew: number): Route => {
    const report = (share: number): void => onProgress?.((crew + share) / instance.vehicles.length);
    built[crew] = paperTour(alone, alone.vehicles[0], alone.candidates, {
      constants,
      onProgress: report,
    });
    return completed(
      alone,
      withPaying(alone, withRequired(alone, [trimmed(alone, built[crew].order)]), faceValue(alone)),
    )[0];
  };
  const routes = instance.vehicles.length === 1 ? [planAlone(instance, 0)] : oneAfterAnother(instance, planAlone);
  const phasings = routes.map((route, crew) => phasingOf(instance, built[crew], sitesOf(instance, route)));
  const tours = goalOf(instance)
    .rulesFor(routes)
    .map((tour, crew) => {
      if (instance.rule !== "deferred") return tour;
      const { firstSeconds, growth, phaseOf } = phasings[crew];
      const stops = tour.stops.map(({ siteId, paysUpToSeconds }, index) => ({
        siteId,
        phase: phaseOf[index],
        ...(paysUpToSeconds !== undefined && { paysUpToSeconds }),
      }));
      return { ...tour, stops, selectionBudgets: { firstSeconds, growth } };
    });
  return { routes, tours, phasings };
}

/** The paper orders every site. A tour lists them as far as they can matter, and through the reserve. */
function trimmed(alone: Instance, route: Route): Route {
  const [quota] = alone.quotas;
  const [timetable] = timetablesOf(alone, [route]);
  if (alone.rule === "deferred" && quota.amount > 0) return timetable.route;
  const { chanceShort } = goalOf(alone).profileOf(timelineOf(quota, [timetable]));
  let worth = 0;
  return timetable.route.filter((site, index) => {
    const isNeeded = chanceShort[index] > NEGLIGIBLE_CHANCE / 2 || worth < goalOf(alone).ampleWorth(quota.amount);
    worth += alone.meanYield[site];
    return isNeeded;
  });
}

/** A stop that the paper did not put there, such as a required one, joins the phase of the stop before it. */
function phasingOf(instance: Instance, built: PaperTour, route: Route): Phasing {
  const phaseBySite = new Map(built.order.map((site, index) => [site, built.phases[index]]));
  let phase = 0;
  const phaseOf = route.map((site) => {
    if (!instance.isRequired[site]) phase = Math.max(phase, phaseBySite.get(site) ?? 0);
    return phase;
  });
  return { firstSeconds: built.firstBudgetSeconds, growth: built.growth, phaseOf };
}
