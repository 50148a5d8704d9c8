// The least expected seconds of any policy that may choose its next stop by all that it has seen: the paper's OPT
// (section 2.1). A plan's expected seconds over this bound its adaptivity gap.
import type { Vehicle } from "../../driving/vehicle.js";
import type { Instance } from "../instance.js";
import { bestPolicySeconds, type Ground } from "./best-policy.js";
import { collectProgress } from "./collect-progress.js";
import { deferredProgress, onTheSpotProgress } from "./job-progress.js";
import type { Progress } from "./progress.js";

/** Together these keep the induction to a few seconds and about 100 MB. */
const MOST = { sites: 16, tableEntries: 2 ** 23, findings: 200_000, steps: 1e8 };

/**
 * Undefined, and quickly, for a problem that is too large, and for one whose objective is more than seconds: several
 * crews, a shift, opening hours, a price on shortfall, or jobs on the spot at sites that may be shut.
 */
export function adaptiveOptimum(instance: Instance): number | undefined {
  const [vehicle] = instance.vehicles;
  const sites = [...instance.sites.keys()].filter((site) => vehicle.mayVisit(site));
  if (sites.length > MOST.sites || !isOnlyAboutSeconds(instance, sites)) return undefined;
  const bitsOf = (isIn: (site: number) => boolean | undefined): number =>
    sites.reduce((bits, site, index) => (isIn(site) ? bits | (1 << index) : bits), 0);
  const isUseful = (site: number): boolean => instance.meanYield[site] > 0;
  const ground = { sites, useful: bitsOf(isUseful), required: bitsOf((site) => instance.sites[site].required) };

  switch (instance.rule) {
    case "collect":
      return solve(instance, vehicle, ground, collectProgress(instance, vehicle.quota));
    case "deferred":
      return solve(instance, vehicle, ground, deferredProgress(instance, vehicle.quota));
    case "onTheSpot": {
      const jobs = Math.min(vehicle.quota, sites.filter(isUseful).length);
      return solve(instance, vehicle, ground, onTheSpotProgress(instance, jobs));
    }
  }
}

function isOnlyAboutSeconds(instance: Instance, sites: readonly number[]): boolean {
  const { problem, rule, vehicles, chanceAvailable } = instance;
  const risksShortfall = (site: number): boolean => rule === "onTheSpot" && chanceAvailable[site] % 1 > 0;
  return (
    vehicles.length === 1 &&
    !(instance.hasHours || instance.hasPrices || instance.hasVans || vehicles[0].startSeconds > 0) &&
    vehicles[0].endSeconds === Infinity &&
    problem.shortfallSecondsPerUnit === undefined &&
    !sites.some((site) => instance.sites[site].open !== undefined || risksShortfall(site))
  );
}

function solve<State>(
  instance: Instance,
  vehicle: Vehicle,
  ground: Ground,
  progress: Progress<State>,
): number | undefined {
  if (!isSmallEnough(instance, ground.sites, progress)) return undefined;
  const seconds = bestPolicySeconds(instance, vehicle, ground, progress);
  // Infinity: on some days every policy is left without a road.
  return seconds < Infinity ? seconds : undefined;
}

/** Counts the states of progress, which is cheap, before the induction multiplies them by the sets of sites. */
function isSmallEnough<State>(instance: Instance, sites: readonly number[], progress: Progress<State>): boolean {
  const levels = instance.dayLevel.values.length;
  const findings =
    levels *
    sites.reduce((sum, site) => sum + (instance.hasJobs ? instance.jobs : instance.demands)[site].values.length, 0);
  const sets = 2 ** sites.length;
  const mostStates = Math.min(
    MOST.tableEntries / (sets * sites.length),
    MOST.findings / (findings * levels),
    MOST.steps / (sets * findings),
  );
  const states = new Map([[progress.keyOf(progress.start), progress.start]]);
  for (const site of sites) {
    for (const before of [...states.values()]) {
      if (states.size > mostStates) return false;
      for (const { choices } of progress.findingsAt(site, before)) {
        for (const { state } of choices) states.set(progress.keyOf(state), state);
      }
    }
  }
  return states.size <= mostStates;
}
