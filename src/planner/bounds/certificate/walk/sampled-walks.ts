// Plays the best walk through random days, to see which tolls should rise and which returns should be ruled out.
import type { Outcomes } from "../../../../model/outcomes.js";
import type { Random } from "../../../../model/random.js";
import type { WalkValues } from "./walk-values.js";

/** A longer way round is not worth remembering. */
const LONGEST_CYCLE = 10;

export interface SampledWalks {
  /** Means over the days, summed over the crews. */
  visits: Float64Array;
  shortfall: number;
  walks: number[][];
}

export function sampleWalks(values: WalkValues, days: number, random: Random): SampledWalks {
  const { day, graph, grid } = values;
  const sampled: SampledWalks = { visits: new Float64Array(day.size), shortfall: 0, walks: [] };
  grid.starts.forEach((start, crew) => {
    const first = values.startOf(crew).site;
    for (let played = 0; played < days; played++) {
      const walk: number[] = [];
      let layer = start;
      // A walk may circle for nothing until the tolls have risen.
      for (let node = first; node >= 0 && walk.length < 4 * day.size; node = nextNode(values, layer, node)) {
        const site = graph.siteOf[node];
        const { units, jobs } = grid.findings[site];
        const chance = random();
        const isDone = (drawn(jobs, chance) ?? Infinity) < values.longestJob(layer, node);
        layer = Math.max(0, layer - (drawn(units, chance) ?? +isDone));
        sampled.visits[site] += 1 / days;
        walk.push(site);
      }
      sampled.shortfall += grid.shortfalls[layer] / days;
      sampled.walks.push(walk);
    }
  });
  return sampled;
}

/** The short cycles in `walks`, each from the site that is returned to, with those first that matter most. */
export function cyclesOf(walks: readonly (readonly number[])[]): number[][] {
  const cycles = new Map<string, { sites: number[]; weight: number }>();
  for (const walk of walks) {
    walk.forEach((site, at) => {
      const recent = walk.slice(Math.max(0, at - LONGEST_CYCLE), at);
      if (!recent.includes(site)) return;
      const sites = recent.slice(recent.lastIndexOf(site));
      const key = sites.join();
      cycles.set(key, { sites, weight: (cycles.get(key)?.weight ?? 0) + 1 / sites.length ** 2 });
    });
  }
  return [...cycles.values()].sort((a, b) => b.weight - a.weight).map(({ sites }) => sites);
}

/** -1 for home. */
function nextNode(values: WalkValues, layer: number, node: number): number {
  const { firstArc, heads, arcSeconds, siteOf } = values.graph;
  let best = values.day.home[siteOf[node]] + values.secondsToGiveUp(layer);
  let next = -1;
  for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
    const seconds = arcSeconds[arc] + values.arriving[layer * values.nodes + heads[arc]];
    if (seconds >= best) continue;
    best = seconds;
    next = heads[arc];
  }
  return next;
}

/** Undefined for the chance that the outcomes leave out. */
function drawn({ values, probabilities }: Outcomes, chance: number): number | undefined {
  let covered = 0;
  for (let at = 0; at < values.length; at++) if ((covered += probabilities[at]) > chance) return values[at];
  return undefined;
}
