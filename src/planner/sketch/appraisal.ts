import { meanOf, outcomesOf, quantileOf, type Outcomes } from "../../model/outcomes.js";
import { enoughFor } from "../../model/quota.js";
import { JobRule } from "../forecast/job-rule.js";
import type { Order } from "../instance.js";
import type { Orders, Quota, Setting } from "../setting.js";
import { timelineOf } from "../timeline.js";
import { timetablesOf } from "../timetable.js";
import { ShortCurve } from "./short-curve.js";

/** Each site as two numbers: how far it takes a crew toward the quota, and how long that takes, both on average. */
export interface Appraisal {
  worth: Float64Array;
  visitSeconds: Float64Array;
}

/** How many of a rule's thresholds stand for all of them. */
const THRESHOLD_SAMPLES = 6;

/** Every site at its mean, with every job accepted. */
export function faceValue({ rule, meanYield, stopSeconds, outcomes }: Setting): Appraisal {
  if (rule === "collect") return { worth: meanYield, visitSeconds: stopSeconds };
  const visitSeconds = stopSeconds.map((stop, site) => stop + meanYield[site] * meanOf(outcomes[site]));
  return { worth: meanYield, visitSeconds };
}

/**
 * The sites as they are worth to tours like `orders`: which jobs are worth doing depends on what else is near.
 * For `boldness`, see `boldWorth`.
 */
export function appraise(setting: Setting, orders: Orders, boldness = 0): Appraisal {
  if (setting.rule === "collect") return { worth: boldWorth(setting, boldness), visitSeconds: setting.stopSeconds };
  const rule = new JobRule(setting);
  const thresholds = setting.timed ? [bestRate(setting, orders)] : usualThresholds(setting, orders, rule);
  const worth = new Float64Array(setting.sites.length);
  const visitSeconds = setting.stopSeconds.slice();
  for (const site of setting.candidates) {
    for (const threshold of thresholds) {
      const { chance, seconds } = rule.offer(site, threshold);
      worth[site] += chance / thresholds.length;
      visitSeconds[site] += seconds / thresholds.length;
    }
  }
  return { worth, visitSeconds };
}

/**
 * Where one rare prize can decide the day, small finds are mostly wasted, and a mean overrates them. `boldness`, from 0
 * to 1, is the share of a small find that is written off. No value is right for every tour, so the search tries many.
 * Where all finds are small against the quota, it scales every site alike and changes nothing.
 */
function boldWorth(setting: Setting, boldness: number): Float64Array {
  const { outcomes, meanYield, quotas, dayLevel } = setting;
  if (boldness === 0 || isCertain(setting)) return meanYield;
  const quota = Math.max(...quotas.map(({ amount }) => amount)) / meanOf(dayLevel);
  return meanYield.map((mean, site) => {
    const { values, probabilities } = outcomes[site];
    let decisive = 0;
    for (let index = values.length - 1; index >= 0 && values[index] > quota / 4.001; index--) {
      const share = values[index] / quota;
      decisive += probabilities[index] * quota * (values[index] >= enoughFor(quota) ? 1 : (share - 0.25) ** 2);
    }
    return (1 - boldness) * mean + boldness * decisive;
  });
}

/** The first stops toward a quota, as far as their means add up to half as much again as an average day needs. */
function likelyStops({ rule, dayLevel, meanYield }: Setting, { amount, crews }: Quota, orders: Orders): Order {
  const stops = crews.flatMap((crew) => orders[crew].map((site, position) => ({ site, position })));
  const sites = stops.sort((a, b) => a.position - b.position).map(({ site }) => site);
  let wanted = rule === "collect" ? (1.5001 * amount) / meanOf(dayLevel) : Infinity;
  return sites.filter((site) => (wanted -= meanYield[site]) > -meanYield[site]);
}

function usualThresholds(setting: Setting, orders: Orders, rule: JobRule): number[] {
  const timetables = timetablesOf(setting, orders, faceValue(setting).visitSeconds);
  const applied: Outcomes = { values: [], probabilities: [] };
  for (const quota of setting.quotas) {
    const timeline = timelineOf(quota, timetables);
    rule.outlook(timeline, rule.thresholds(timeline), (threshold, chance) => {
      if (chance < 1e-3) return;
      applied.values.push(threshold);
      applied.probabilities.push(chance);
    });
  }
  if (applied.values.length === 0) return [Infinity];
  const outcomes = outcomesOf(applied);
  return Array.from({ length: THRESHOLD_SAMPLES }, (_, index) =>
    quantileOf(outcomes, (index + 0.5) / THRESHOLD_SAMPLES),
  );
}

/**
 * The fewest seconds per job that these tours allow, by Dinkelbach's iteration. Accepting just the jobs that are
 * shorter than this gets the most of them into a shift.
 */
export function bestRate(setting: Setting, orders: Orders): number {
  const rule = new JobRule(setting);
  let driveSeconds = 0;
  orders.forEach((order, crew) => {
    let at = setting.shifts[crew].start;
    for (const site of order) {
      driveSeconds += setting.legSeconds(at, site) + setting.stopSeconds[site];
      at = site;
    }
  });
  let rate = Infinity;
  for (let round = 0; round < 6; round++) {
    const offers = orders.flat().map((site) => rule.offer(site, rate));
    const jobs = offers.reduce((sum, { chance }) => sum + chance, 0);
    if (jobs > 0) rate = offers.reduce((sum, { seconds }) => sum + seconds, driveSeconds) / jobs;
  }
  return rate;
}

/** The curve for one quota, measured on the sites that `orders` send toward it. */
export function curveOf(setting: Setting, { worth }: Appraisal, quota: Quota, orders: Orders): ShortCurve {
  const useful = (sites: Order): Order => sites.filter((site) => worth[site] > 0);
  const own = useful(likelyStops(setting, quota, orders));
  const sites = own.length > 0 ? own : useful(setting.candidates);
  const worthOf = (some: Order): number => some.reduce((sum, site) => sum + worth[site], 0);
  if (sites.length === 0 || quota.amount === 0 || isCertain(setting)) {
    const level = setting.dayLevel.values[0] || 1;
    return ShortCurve.step(quota.amount / level, worthOf(sites) / (sites.length || 1));
  }
  const samples = sites.map((site) => ({
    worth: worth[site],
    prize:
      setting.rule === "collect"
        ? setting.outcomes[site]
        : outcomesOf({ values: [0, 1], probabilities: [1 - worth[site], worth[site]] }),
  }));
  const reach = Math.min(worthOf(setting.candidates), 20 * worthOf(sites));
  return ShortCurve.measure(samples, quota.amount, setting.dayLevel, reach);
}

/** Whether nothing is left to chance, so that the sketch is the objective itself. */
export function isCertain({ rule, outcomes, candidates, dayLevel }: Setting): boolean {
  const isFixed = ({ values }: Outcomes): boolean => values.length === 1;
  return rule === "collect" && isFixed(dayLevel) && candidates.every((site) => isFixed(outcomes[site]));
}
