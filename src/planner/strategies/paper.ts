import type { PlanOptions } from "../../model/plan-options.js";
import { oneAfterAnother } from "../baselines/one-after-another.js";
import { ampleWorth, completed, NEGLIGIBLE_CHANCE } from "../construction/complete.js";
import { outlookOf } from "../forecast/outlook.js";
import type { Order } from "../instance.js";
import { paperTour } from "../paper/paper-tour.js";
import type { Solution } from "../report/assemble.js";
import type { Phasing } from "../report/phases.js";
import { ruledTours } from "../report/ruled-tours.js";
import type { Setting } from "../setting.js";
import { timelineOf } from "../timeline.js";
import { timetablesOf } from "../timetable.js";

type PaperTour = ReturnType<typeof paperTour>;

/** The paper's algorithm. It knows one crew and no clock, so crews take turns, and pass over what does not fit. */
export function paperSolution(setting: Setting, { paper: constants, onProgress }: PlanOptions): Solution {
  const built: PaperTour[] = [];
  const planAlone = (alone: Setting, crew: number): Order => {
    const report = (share: number): void => onProgress?.((crew + share) / setting.shifts.length);
    built[crew] = paperTour(alone.instance, alone.instance.shifts[0], alone.candidates, {
      constants,
      onProgress: report,
    });
    return completed(alone, [trimmed(alone, built[crew].order)])[0];
  };
  const orders = setting.shifts.length === 1 ? [planAlone(setting, 0)] : oneAfterAnother(setting, planAlone);
  const phasings = orders.map((order, crew) => phasingOf(setting, built[crew], order));
  const tours = ruledTours(setting, orders).map((tour, crew) => {
    if (setting.rule !== "deferred") return tour;
    const { firstSeconds, growth, phaseOf } = phasings[crew];
    const stops = tour.stops.map(({ siteId }, index) => ({ siteId, phase: phaseOf[index] }));
    return { ...tour, stops, selectionBudgets: { firstSeconds, growth } };
  });
  return { orders, tours, phasings };
}

/** The paper orders every site. A tour lists them as far as they can matter, and through the reserve. */
function trimmed(alone: Setting, order: Order): Order {
  const [quota] = alone.quotas;
  const [timetable] = timetablesOf(alone, [order]);
  if (alone.rule === "deferred" && quota.amount > 0) return timetable.order;
  const { chanceShort } = outlookOf(alone, timelineOf(quota, [timetable]));
  let worth = 0;
  return timetable.order.filter((site, index) => {
    const isNeeded = chanceShort[index] > NEGLIGIBLE_CHANCE / 2 || worth < ampleWorth(alone, quota);
    worth += alone.meanYield[site];
    return isNeeded;
  });
}

/** A stop that the paper did not put there, such as a required one, joins the phase of the stop before it. */
function phasingOf(setting: Setting, built: PaperTour, order: Order): Phasing {
  const phaseBySite = new Map(built.order.map((site, index) => [site, built.phases[index]]));
  let phase = 0;
  const phaseOf = order.map((site) => {
    if (!setting.sites[site].required) phase = Math.max(phase, phaseBySite.get(site) ?? 0);
    return phase;
  });
  return { firstSeconds: built.firstBudgetSeconds, growth: built.growth, phaseOf };
}
