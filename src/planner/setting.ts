import { meanOf } from "../model/outcomes.js";
import type { Instance, Order, Shift } from "./instance.js";
import { reachableBy } from "./reachable.js";

/** One order for each of the instance's shifts. */
export type Orders = readonly Order[];

/** An amount to reach, and the crews that work toward it: all of them, or one. */
export interface Quota {
  amount: number;
  crews: readonly number[];
}

/** An instance in which every cost is finite, so that costs can be added and compared freely. */
export interface Setting extends Instance {
  /** As it was given, with Infinity for what cannot be driven. */
  instance: Instance;
  quotas: readonly Quota[];
  /** What each site gives toward a quota on average: its demand, or one job if it is not shut. */
  meanYield: Float64Array;
  /** The sites that some crew has a reason to visit. */
  candidates: Order;
  required: Order;
  /** The sites that no crew can drive to and back from. */
  cutOff: ReadonlySet<number>;
  /** The least time that makes a visit worth while: the stop, and its shortest job. */
  leastSeconds: Float64Array;
  /** Whether the goal is jobs, and each site is sure to have one of a known length. */
  hasKnownJobs: boolean;
  /** Whether a shift or an opening hour can rule a stop out. */
  timed: boolean;
  /** What one unit short of a quota costs, in seconds. */
  shortfallPrice: number;
  /** What a leg that cannot be driven costs, and a required site that is left out. */
  forbiddenSeconds: number;
}

/** By default, missing the whole quota is as bad as this many working days: shortfall comes first, then time. */
const DAYS_PER_MISSED_QUOTA = 1e4;
const DAYS_PER_FORBIDDEN_ACT = 1e7;

export function settingOf(instance: Instance): Setting {
  const { sites, shifts, outcomes, problem } = instance;
  const hasJobs = instance.rule !== "collect";
  const crews = shifts.map((_, crew) => crew);
  const quotas = instance.sharedQuota
    ? [{ amount: shifts[0].quota, crews }]
    : crews.map((crew) => ({ amount: shifts[crew].quota, crews: [crew] }));
  const largestQuota = Math.max(...quotas.map(({ amount }) => amount));
  const meanYield = Float64Array.from(sites, (_, site) =>
    hasJobs ? instance.chanceAvailable[site] : meanOf(outcomes[site], largestQuota / meanOf(instance.dayLevel) || 0),
  );
  const reachable = shifts.map((shift) => reachableBy(instance, shift));
  const canVisit = (site: number): boolean =>
    crews.some((crew) => reachable[crew][site] && shifts[crew].mayVisit[site]);
  const visitable = [...sites.keys()].filter(canVisit);
  const candidates = visitable.filter((site) => meanYield[site] > 0 || sites[site].required);
  const attainable =
    Math.min(
      largestQuota,
      candidates.reduce((sum, site) => sum + meanYield[site], 0),
    ) || 1;
  const daySeconds = longDaySeconds(instance);
  const shortfallPrice = problem.shortfallSecondsPerUnit ?? (DAYS_PER_MISSED_QUOTA * daySeconds) / attainable;
  const forbiddenSeconds = Math.max(DAYS_PER_FORBIDDEN_ACT * daySeconds, 10 * shortfallPrice * attainable);
  return {
    ...(problem.travel.kind === "matrix" ? withFiniteLegs(instance, forbiddenSeconds) : instance),
    instance,
    quotas,
    meanYield,
    candidates,
    cutOff: new Set([...sites.keys()].filter((site) => !reachable.some((byCrew) => byCrew[site]))),
    required: candidates.filter((site) => sites[site].required),
    leastSeconds: instance.stopSeconds.map(
      (stop, site) => stop + (hasJobs && !sites[site].required ? outcomes[site].values[0] : 0),
    ),
    hasKnownJobs: hasJobs && candidates.every((site) => outcomes[site].values.length === 1 && meanYield[site] === 1),
    timed: shifts.some((shift) => shift.seconds < Infinity) || sites.some((site) => site.open),
    shortfallPrice,
    forbiddenSeconds,
  };
}

/** One crew, with no clock and no required site: an order's time is then a sum over its legs. */
export function isPlain({ shifts, timed, required }: Setting): boolean {
  return shifts.length === 1 && !timed && required.length === 0;
}

/** One crew by itself, without the sites in the other crews' orders. */
export function settingAlone({ instance }: Setting, orders: Orders, crew: number, quota: number): Setting {
  const taken = new Set(orders.toSpliced(crew, 1).flat());
  const mayVisit = instance.shifts[crew].mayVisit.map((may, site) => (taken.has(site) ? 0 : may));
  return settingOf({ ...instance, shifts: [{ ...instance.shifts[crew], quota, mayVisit }], sharedQuota: false });
}

/** The scale of the problem's times: about the longest day that a single site can make. */
function longDaySeconds({ rule, sites, shifts, legSeconds, stopSeconds, outcomes }: Instance): number {
  const finite = (seconds: number): number => (seconds < Infinity ? seconds : 0);
  let longest = 0;
  for (const shift of shifts) {
    for (let site = 0; site < sites.length; site++) {
      const wait = Math.max(0, ...(sites[site].open ?? []).map((window) => window.fromSeconds));
      const job = rule === "collect" ? 0 : (outcomes[site].values.at(-1) ?? 0);
      const drive = finite(legSeconds(shift.start, site)) + finite(shift.homeSeconds[site]);
      const onward = finite(legSeconds(site, (site + 1) % sites.length));
      longest = Math.max(longest, drive + onward + wait + stopSeconds[site] + job);
    }
  }
  return longest || 1;
}

function withFiniteLegs(instance: Instance, forbiddenSeconds: number): Instance {
  const size = instance.shifts[0].homeSeconds.length;
  const legs = new Float64Array(size * size);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++)
      legs[from * size + to] = Math.min(instance.legSeconds(from, to), forbiddenSeconds);
  }
  const finiteHome = (shift: Shift): Shift => ({
    ...shift,
    homeSeconds: shift.homeSeconds.map((seconds) => Math.min(seconds, forbiddenSeconds)),
  });
  return { ...instance, legSeconds: (from, to) => legs[from * size + to], shifts: instance.shifts.map(finiteHome) };
}
