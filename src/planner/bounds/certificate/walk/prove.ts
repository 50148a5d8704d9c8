// All that the walk bound's validity rests on. Take any values such that none is more than ε above the cost of a move
// plus the value that it leads to. A real policy is a walk of at most n visits, so by induction it pays at least the
// start's value less nε, with tolls; and it pays each toll at most once. How the values were found does not matter.
import type { Budget } from "../../../budget.js";
import { stepsPerSweep, type MemoryGraph } from "./memory-graph.js";
import type { WalkValues } from "./walk-values.js";

/** nε is aimed at this share of the plan's objective. */
const TOLERANCE = 2e-4;
const MOST_SWEEPS = 100;
const MOST_SCANS = 12;

/** What a proof spends on a layer, roughly. */
export function stepsPerLayer(graph: MemoryGraph): number {
  return 2 * graph.successors.length ** 2 + 20 * stepsPerSweep(graph);
}

/** The bound, or 0 if the budget runs out. `onLeg` hears of each leg that has no arc and is some node's best way on. */
export function prove(values: WalkValues, budget: Budget, onLeg: (from: number, to: number) => void): number {
  const { day, graph, grid, nodes, leaving, multipliers } = values;
  const tolerance = (TOLERANCE * day.planSeconds) / day.size;
  let excess = 0;
  for (let layer = 0; layer < grid.shortfalls.length; layer++) {
    if (budget.used >= 1) return 0;
    const before = (steps: number, node: number): number => leaving[Math.max(0, layer - steps) * nodes + node];
    values.open(layer, (node) => 2 * before(1, node) - before(2, node));
    let left = Infinity;
    for (let scan = 0; scan < MOST_SCANS && left > tolerance; scan++) {
      for (let sweep = 0; sweep < MOST_SWEEPS && values.sweep() > tolerance; sweep++)
        budget.spend(stepsPerSweep(graph));
      scanFarLegs(values, layer);
      left = values.excess();
      budget.spend(day.size ** 2 + 2 * stepsPerSweep(graph));
    }
    excess = Math.max(excess, left);
    graph.siteOf.forEach((from, node) => {
      if (before(0, node) >= values.byFarLeg(from) - tolerance) onLeg(from, values.farSites[from]);
    });
  }
  const walks = grid.starts.reduce((sum, _, crew) => sum + values.startOf(crew).seconds, 0);
  const tolls = multipliers.tolls.reduce((sum, toll) => sum + toll);
  return walks - day.size * excess - tolls - multipliers.price * day.shortfall.allowed;
}

/** Gives each site the best of its legs that have no arc. */
function scanFarLegs(values: WalkValues, layer: number): void {
  const { day, graph, nodes, farSites, farSeconds } = values;
  const { size, legs } = day;
  const arriving = values.arriving.subarray(layer * nodes);
  const isNearTo = new Int32Array(size).fill(-1);
  for (let from = 0; from < size; from++) {
    for (const to of graph.successors[from]) isNearTo[to] = from;
    let best = Infinity;
    for (let to = 0; to < size; to++) {
      const seconds = legs[from * size + to] + arriving[to];
      if (seconds >= best || to === from || isNearTo[to] === from) continue;
      best = seconds;
      farSites[from] = to;
      farSeconds[from] = legs[from * size + to];
    }
  }
}
