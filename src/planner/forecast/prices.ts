import { meanOf, outcomesOf } from "../../model/outcomes.js";
import type { Problem } from "../../model/problem.js";
import type { Event } from "../../rules/run-state.js";

/** Whether a plan's objective holds more than seconds and shortfall. */
export function isPriced({ sites, crews = [] }: Problem): boolean {
  return sites.some((site) => site.skipSeconds || site.mustBeDone) || crews.some((crew) => crew.callOutSeconds);
}

/** What it costs to leave every site. */
export function priceOfAll({ sites }: Problem): number {
  return sites.reduce(
    (sum, { skipSeconds = 0, mustBeDone, serviceSeconds = 0 }) =>
      sum + skipSeconds + (mustBeDone ? meanOf(outcomesOf(serviceSeconds)) : 0),
    0,
  );
}

/** What an event at one of the problem's sites takes off that. A site that is emptied in part saves that part of its price. */
export function priceSavedBy(
  { goal, sites }: Problem,
  site: number,
  { kind, siteId, value = 0 }: Event,
  findAt: (siteId: string) => number | null,
): number {
  if (kind !== (goal.kind === "collect" ? "visited" : "served")) return 0;
  const { skipSeconds = 0, mustBeDone } = sites[site];
  if (kind === "served") return skipSeconds + (mustBeDone ? value : 0);
  const whole = skipSeconds > 0 ? findAt(siteId) : 0;
  return whole ? (skipSeconds * value) / whole : skipSeconds;
}
