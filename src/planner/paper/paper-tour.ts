// Theorems 1 and 2 as one call: from an instance to the fixed order of Algorithm 3 (section 4) or 4 (section 5).
import { InputError } from "../../model/input-error.js";
import { meanOf } from "../../model/outcomes.js";
import type { PaperConstants } from "../../model/plan-options.js";
import type { Vehicle } from "../../driving/vehicle.js";
import type { Instance } from "../instance.js";
import { PAPER_CONSTANTS } from "./constants.js";
import { drivableOrder, type PhasedSite } from "./drivable-order.js";
import { jobCostOf } from "./job-cost.js";
import { phaseTours } from "./meta-algorithm.js";
import { networkOf, tripsTo, type Trip } from "./network.js";
import type { PaperGoal } from "./phase.js";
import { stochCost } from "./stoch-cost.js";
import { stochReward } from "./stoch-reward.js";

/** The time grows with the square of the sites. */
export const MOST_PAPER_SITES = 10_000;

/** The first budget is at least this share of the longest trip or job, which bounds the number of phases. */
const LEAST_FIRST_SHARE = 1e-12;

export interface PaperTour {
  order: number[];
  /** The paper's phase i of each stop. It never goes down, and it skips the phases that found nothing. */
  phases: number[];
  /** Phase i has the budget `firstBudgetSeconds × growth^i`. */
  firstBudgetSeconds: number;
  growth: number;
}

export interface PaperTourOptions {
  /** Each one that is left out is the paper's own. */
  constants?: Partial<PaperConstants>;
  onProgress?: (share: number) => void;
}

/** Orders all of the `candidates` that can be of any value and can be driven to. It knows no shifts or windows. */
export function paperTour(
  instance: Instance,
  vehicle: Vehicle,
  candidates: readonly number[],
  { constants: given = {}, onProgress }: PaperTourOptions = {},
): PaperTour {
  if (candidates.length > MOST_PAPER_SITES) {
    const message = `paper plans at most ${MOST_PAPER_SITES} sites, not ${candidates.length}: use best, or fewer sites`;
    throw new InputError({ field: "strategy", message });
  }
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  const constants: PaperConstants = { ...PAPER_CONSTANTS, ...Object.fromEntries(defined) };
  const useful =
    vehicle.quota > 0 ? candidates.filter((site) => instance.demands[site].values.some((value) => value > 0)) : [];
  const trips = tripsTo(
    instance,
    vehicle,
    useful.sort((a, b) => a - b),
  );
  const firstBudgetSeconds = firstBudgetOf(instance, trips, constants);
  const network = networkOf(instance, trips, firstBudgetSeconds);
  const goal = goalOf(instance, vehicle, trips, firstBudgetSeconds);

  const stops: PhasedSite[] = [];
  let phase = 0;
  for (const tour of phaseTours(network, goal, constants)) {
    for (const vertex of tour) stops.push({ site: trips[vertex].site, phase });
    onProgress?.(stops.length / trips.length);
    phase++;
  }
  const order = drivableOrder(stops, vehicle.start, instance.legSeconds);
  return {
    order: order.map((stop) => stop.site),
    phases: order.map((stop) => stop.phase),
    firstBudgetSeconds,
    growth: constants.growth,
  };
}

/** The paper takes the shortest distance to be 1. Here 1 is the shortest useful round trip. */
function firstBudgetOf(instance: Instance, trips: readonly Trip[], { stretch }: PaperConstants): number {
  const roundTrips = trips.map(({ out, home }) => out + home);
  const jobs = trips.flatMap(({ site }) => instance.jobs[site].values);
  const shortest = (all: number[]): number => all.reduce((a, b) => (b > 0 ? Math.min(a, b) : a), Infinity);
  const longest = [...roundTrips, ...jobs].reduce((a, b) => Math.max(a, b), 0);
  // With nothing to pay, any budget will do.
  if (longest === 0) return 1;
  // Sites that are reached for nothing get a phase to themselves, since the day may well end there.
  const first = roundTrips.includes(0)
    ? Math.min(shortest(roundTrips) / (2 * stretch), shortest(jobs))
    : shortest(roundTrips);
  return Math.max(first, LEAST_FIRST_SHARE * longest);
}

function goalOf(instance: Instance, { quota }: Vehicle, trips: readonly Trip[], unitSeconds: number): PaperGoal {
  const { hasJobs, demands, jobs, chanceAvailable, dayLevel } = instance;
  if (!hasJobs) {
    // A day's level acts as a random quota. The scales already allow for not knowing how much is still needed.
    const rewards = trips.map(({ site }) => demands[site]);
    return stochReward(rewards, quota / meanOf(dayLevel));
  }
  const costs = trips.map(({ site }) => jobCostOf(jobs[site], chanceAvailable[site], unitSeconds));
  return stochCost(costs, quota);
}
