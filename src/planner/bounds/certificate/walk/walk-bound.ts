// Let a policy visit a site again, with a fresh draw, and all that it needs to know is where it is and how much of its
// quota is left. A toll on each site, refunded once, stands in for "at most one visit". Rounds of ascent on the tolls
// take turns with ruling out the returns that the best walk still makes.
import { seededRandom, type Random } from "../../../../model/random.js";
import type { Budget } from "../../../budget.js";
import { leastEntry } from "../least-drives.js";
import { Multipliers, usualSeconds } from "../multipliers.js";
import { priceOfMissing, type Relaxation } from "../relaxation.js";
import { Neighbourhoods, stepsPerSweep } from "./memory-graph.js";
import { prove, stepsPerLayer } from "./prove.js";
import { quotaGridOf } from "./quota-grid.js";
import { cyclesOf, sampleWalks } from "./sampled-walks.js";
import { WalkValues } from "./walk-values.js";

const ROUNDS = 16;
const ITERATIONS_PER_ROUND = 20;
const SWEEPS = { first: 8, later: 2 };
/** Each iteration plays this many days, of which a few are searched for cycles. */
const DAYS = { played: 100, kept: 20 };
/** The ascent works on a coarse grid, and a proof on the finest that it can afford. */
const LAYERS = { coarse: 48, finest: 1500 };
const STEPS_PER_VISIT = 100;
const MOST_VALUES = 1e7;
/** Shares of the budget: for one sweep of every layer, for a proof on the way, and for all but the last proof. */
const SHARE = { sweep: 2e-4, proof: 0.01, ascent: 0.75 };
/** At first, missing the whole quota costs this many times the plan's objective. */
const FIRST_PRICE = 20;

/** Crews that share a quota stand in several places at once, and deferred jobs need all offers kept in mind. */
export function canWalk({ goal, crewQuotas }: Relaxation): boolean {
  return goal !== "deferred" && crewQuotas !== undefined;
}

export function walkBound(day: Relaxation, budget: Budget): number {
  const grid = quotaGridOf(day, LAYERS.coarse, "fairly");
  const neighbourhoods = new Neighbourhoods(day);
  const multipliers = firstMultipliers(day);
  const random = seededRandom(1);
  const mostArcs = (SHARE.sweep * budget.steps) / grid.shortfalls.length;
  let graph = neighbourhoods.graph();
  let best = 0;
  for (let round = 0; budget.used < 1; round++) {
    const walks = ascend(new WalkValues(day, graph, grid, multipliers), round, budget, random);
    const isLast = round === ROUNDS - 1 || budget.used >= SHARE.ascent;
    const steps = budget.steps * (isLast ? (1 - budget.used) / 2 : SHARE.proof);
    const affordable = Math.min(LAYERS.finest, steps / stepsPerLayer(graph), MOST_VALUES / graph.siteOf.length);
    const fine = quotaGridOf(day, Math.max(LAYERS.coarse, Math.floor(affordable)), "up");
    const values = new WalkValues(day, graph, fine, multipliers);
    best = Math.max(
      best,
      prove(values, budget, (from, to) => neighbourhoods.link(from, to)),
    );
    if (isLast) break;
    graph = neighbourhoods.grown(cyclesOf(walks), Math.min(2 * graph.heads.length, mostArcs));
  }
  return best;
}

/** A toll may be negative by the price of missing its site, but not so far that a walk could earn by circling. */
function firstMultipliers(day: Relaxation): Multipliers {
  const { stopSeconds, planSeconds, quota, shortfall } = day;
  const visits = stopSeconds.map((stop, site) => stop + leastEntry(day, site));
  const floors = visits.map((visit, site) => -Math.min(visit, priceOfMissing(day, site)));
  const price = shortfall.mostPrice < Infinity ? shortfall.mostPrice : quota && (FIRST_PRICE * planSeconds) / quota;
  return new Multipliers(floors, usualSeconds(visits, planSeconds), price, shortfall.mostPrice);
}

/** One round. Returns some of the walks that it played. */
function ascend(values: WalkValues, round: number, budget: Budget, random: Random): number[][] {
  const { day, multipliers } = values;
  const walks: number[][] = [];
  for (let iteration = 0; iteration < ITERATIONS_PER_ROUND && budget.used < SHARE.ascent; iteration++) {
    estimate(values, iteration === 0 ? SWEEPS.first : SWEEPS.later, budget);
    const sampled = sampleWalks(values, Math.ceil(DAYS.played / day.outs.length), random);
    budget.spend(STEPS_PER_VISIT * sampled.walks.reduce((sum, walk) => sum + walk.length + 1, 0));
    const progress = Math.max((round + iteration / ITERATIONS_PER_ROUND) / ROUNDS, budget.used / SHARE.ascent);
    multipliers.climb(
      sampled.visits.map((visits) => visits - 1),
      day.quota && (sampled.shortfall - day.shortfall.allowed) / day.quota,
      Math.min(1, progress),
    );
    walks.push(...sampled.walks.filter((_, at) => at % (DAYS.played / DAYS.kept) === 0));
  }
  return walks;
}

/** Follows the tolls roughly: each value starts from its last one, moved by as much as the layer below it has moved. */
function estimate(values: WalkValues, sweeps: number, budget: Budget): void {
  const { nodes, leaving, grid, graph } = values;
  const old = new Float64Array(nodes);
  for (let layer = 0; layer < grid.shortfalls.length; layer++) {
    values.open(layer, (node) => {
      const moved = layer > 0 ? leaving[(layer - 1) * nodes + node] - old[node] : 0;
      old[node] = leaving[layer * nodes + node];
      return old[node] + moved;
    });
    for (let sweep = 0; sweep < sweeps; sweep++) values.sweep();
  }
  budget.spend((sweeps + 1) * stepsPerSweep(graph) * grid.shortfalls.length);
}
