// Simpler instances that have the same best plan, and are searched in their place.
import type { Vehicle } from "../driving/vehicle.js";
import { faceValue } from "./appraisal.js";
import { atMeans } from "./baselines/means.js";
import { completed } from "./construction/complete.js";
import { goalOf } from "./goals/goal-of.js";
import { instanceFrom, type Instance } from "./instance.js";
import { timelineOf } from "./timetable/timeline.js";
import { timetablesOf } from "./timetable/timetable.js";

/** A limit binds if greedy routes come to it on more than this share of days. */
const BINDS_FROM = 1e-4;

export function reduced(instance: Instance): Instance {
  return withoutIdleDeadlines(withinReach(instance));
}

/** A van that holds its whole quota, or all that there is, never has to unload, unless it goes on after its quota. */
export function withoutIdleCapacity(instance: Instance): Instance {
  const { hasVans, hasPrices, required, vehicles } = instance;
  if (!hasVans) return instance;
  const most = mostOnOffer(instance);
  const isIdle = ({ capacity, startLoad, quota }: Vehicle): boolean =>
    capacity - startLoad >= (hasPrices || required.length > 0 ? most : Math.min(quota, most));
  if (!vehicles.every(isIdle)) return instance;
  return instanceFrom({
    ...instance,
    vehicles: vehicles.map((vehicle) => ({ ...vehicle, capacity: Infinity, tips: [] })),
  });
}

/**
 * Where no day can meet a quota, as when a huge one stands for "all that fits the shift", crews drive every stop and
 * only the means matter. The quota is then cut down too, or its shortfall would drown the seconds.
 * With no quota, the amounts do not matter at all.
 */
function withinReach(instance: Instance): Instance {
  const { hasJobs, hasVans, quotas, vehicles } = instance;
  if (hasJobs || hasVans) return instance;
  if (quotas.every(({ amount }) => amount === 0)) return atMeans(instance);
  const beyond = 1.001 * mostOnOffer(instance);
  if (beyond === 0 || quotas.some(({ amount }) => amount <= beyond)) return instance;
  return instanceFrom({ ...atMeans(instance), vehicles: vehicles.map((vehicle) => ({ ...vehicle, quota: beyond })) });
}

function mostOnOffer({ candidates, demands, dayLevel }: Instance): number {
  const highest = (values: number[]): number => values[values.length - 1];
  return highest(dayLevel.values) * candidates.reduce((sum, site) => sum + highest(demands[site].values), 0);
}

/** Deadlines cost the search its best surrogates. So they are dropped where no day would come near them. */
function withoutIdleDeadlines(instance: Instance): Instance {
  const { vehicles, open, candidates } = instance;
  const starts = vehicles.map(({ startSeconds }) => startSeconds);
  const firstStart = Math.min(...starts);
  const closing = (site: number): number =>
    Math.max(0, ...(open[site]?.map((each) => (each.fromSeconds <= firstStart ? each.toSeconds : 0)) ?? [Infinity]));
  const shiftEnd = Math.min(...vehicles.map(({ endSeconds }) => endSeconds));
  const room = candidates.reduce((first, site) => Math.min(first, closing(site)), shiftEnd) - Math.max(...starts);
  // Greedy routes say little of how long a day with prices or unloadings may be.
  if (!instance.hasDeadlines || instance.hasPrices || instance.hasVans || room <= 0) return instance;

  const network = { ...vehicles[0].network, open: open.map(() => undefined) };
  const free = instanceFrom({
    ...instance,
    open: network.open,
    vehicles: vehicles.map((vehicle) => ({ ...vehicle, network, endSeconds: Infinity })),
  });
  return longDaySeconds(free) <= room ? free : instance;
}

/** Under a shared quota the search may give one crew what greedy routes give to all, so their days are added up. */
function longDaySeconds(instance: Instance): number {
  const timetables = timetablesOf(instance, completed(instance, []), faceValue(instance));
  const days = instance.quotas.map((quota) => {
    const timeline = timelineOf(quota, timetables);
    const { chanceShort } = goalOf(instance).profileOf(timeline);
    const made = timeline.visits.filter(({ known }) => chanceShort[known] > BINDS_FROM);
    const longestJob = made.reduce((longest, { site }) => Math.max(longest, instance.jobs[site].values.at(-1) ?? 0), 0);
    return made.reduce((sum, { addedSeconds }) => sum + Math.max(0, addedSeconds), timeline.fixedSeconds) + longestJob;
  });
  return Math.max(...days);
}
