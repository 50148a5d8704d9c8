import type { Vehicle } from "../driving/vehicle.js";
import type { Outcomes } from "../model/outcomes.js";
import type { Problem } from "../model/problem.js";

/** What the objective charges, in seconds, for what must not happen. */
export interface Penalties {
  /** For one unit short of a quota. */
  shortfallPrice: number;
  /** For a leg that cannot be driven, and for a required site that is left out. */
  forbiddenSeconds: number;
}

/** By default, missing the whole quota is as bad as this many working days: shortfall comes first, then time. */
const DAYS_PER_MISSED_QUOTA = 1e4;
const DAYS_PER_FORBIDDEN_ACT = 1e7;
/** Where days should be even, one that is a tenth too long costs as if it were a further 4% longer. */
const UNEVENNESS = 4;

/** `attainable` is as much of a quota as the sites can give. */
export function penaltiesOf(
  { problem, vehicles, jobs }: { problem: Problem; vehicles: readonly Vehicle[]; jobs: readonly Outcomes[] },
  attainable: number,
): Penalties {
  const daySeconds = Math.max(...vehicles.map((vehicle) => longDaySeconds(vehicle, jobs))) || 1;
  const shortfallPrice = problem.shortfallSecondsPerUnit ?? (DAYS_PER_MISSED_QUOTA * daySeconds) / attainable;
  const prices = problem.sites.reduce((sum, { skipSeconds = 0 }) => sum + skipSeconds, 0);
  const forbiddenSeconds = Math.max(DAYS_PER_FORBIDDEN_ACT * daySeconds, 10 * (shortfallPrice * attainable + prices));
  return { shortfallPrice, forbiddenSeconds };
}

/** What a day of `seconds` costs beyond them, for a crew that goes out. */
export function surchargeOf({ callOutSeconds }: Vehicle, seconds: number, evenSeconds: number): number {
  return callOutSeconds + (seconds > evenSeconds ? (UNEVENNESS * (seconds - evenSeconds) ** 2) / evenSeconds : 0);
}

/** The scale of the problem's times: about the longest day that a single site can make. */
function longDaySeconds({ network, start, homeSeconds }: Vehicle, jobs: readonly Outcomes[]): number {
  const { legSeconds, stopSeconds, open, sites } = network;
  const finite = (seconds: number): number => (seconds < Infinity ? seconds : 0);
  return sites.reduce((longest, _, site) => {
    const { values } = jobs[site];
    const wait = open[site]?.reduce((latest, { fromSeconds }) => Math.max(latest, fromSeconds), 0) ?? 0;
    const drive = finite(legSeconds(start, site)) + finite(homeSeconds[site]);
    const onward = finite(legSeconds(site, (site + 1) % sites.length));
    return Math.max(longest, drive + onward + wait + stopSeconds[site] + values[values.length - 1]);
  }, 0);
}
