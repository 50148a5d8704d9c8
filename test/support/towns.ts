import type { Problem } from "../../src/model/problem.js";
import { seededRandom } from "../../src/model/random.js";

export type Kind = "certain" | "bins" | "prizes" | "levels" | "jobs";

/** A made-up problem on a square of 1,000 seconds a side, with whole amounts and whole coordinates. */
export function town(kind: Kind, size: number, seed: number, quota = kind === "jobs" ? 3 : 2 * size): Problem {
  const random = seededRandom(seed);
  const upTo = (most) => 1 + Math.floor(random() * most);
  const holdings = {
    certain: () => ({ demand: upTo(9) }),
    bins: () => ({ demand: { samples: [0, upTo(6), upTo(12)] } }),
    prizes: () => ({ demand: { values: [upTo(2) - 1, upTo(1.5 * quota)], probabilities: [0.8, 0.2] } }),
    levels: () => ({ demand: { samples: [upTo(6), upTo(12)] }, chanceUnavailable: 0.1 }),
    jobs: () => ({ serviceSeconds: { samples: [upTo(300), upTo(900), upTo(2500)] } }),
  };
  return {
    goal: { kind: kind === "jobs" ? "complete" : "collect", quota },
    depot: { x: 500, y: 500 },
    travel: { kind: "plane" },
    sites: Array.from({ length: size }, (_, index) => ({
      id: `s${index}`,
      x: upTo(1000),
      y: upTo(1000),
      stopSeconds: 30,
      ...holdings[kind](),
    })),
    ...(kind === "levels" && { dayLevel: { values: [0.5, 1, 1.5], probabilities: [0.2, 0.5, 0.3] } }),
  };
}

/** The same problem on a matrix that is neither symmetric nor metric. */
export function lopsided(problem) {
  const random = seededRandom(5);
  const row = () => [problem.depot, ...problem.sites].map(() => Math.ceil(500 * random()));
  return { ...problem, travel: { kind: "matrix", seconds: row().map(row) } };
}

function pairsOf(distribution): [number, number][] {
  if (typeof distribution === "number") return [[distribution, 1]];
  if (distribution.samples) return distribution.samples.map((value) => [value, 1 / distribution.samples.length]);
  return distribution.values.map((value, index) => [value, distribution.probabilities[index]]);
}

/** The expected seconds of one crew on a plane, by following every day to its end. Jobs get the best choice at each stop. */
export function secondsOfOrder(problem: Problem, siteIds: readonly string[]): number {
  const stops = siteIds.map((id) => problem.sites.find((site) => site.id === id)!);
  const leg = (from, to) => Math.hypot(from.x - to.x, from.y - to.y);
  const known = new Map<string, number>();
  const toGo = (done: number, left: number, level: number): number => {
    const at = stops[done - 1] ?? problem.depot;
    if (left <= 1e-9) return leg(at, problem.depot);
    if (done === stops.length) return problem.goal.kind === "collect" ? leg(at, problem.depot) : Infinity;
    const key = `${done} ${left} ${level}`;
    if (known.has(key)) return known.get(key)!;
    const site = stops[done];
    const shut = site.chanceUnavailable ?? 0;
    let seconds = leg(at, site) + (site.stopSeconds ?? 0) + (shut && shut * toGo(done + 1, left, level));
    for (const [value, chance] of pairsOf(site.demand ?? site.serviceSeconds)) {
      const after =
        problem.goal.kind === "collect"
          ? toGo(done + 1, left - level * value, level)
          : Math.min(value + toGo(done + 1, left - 1, level), toGo(done + 1, left, level));
      seconds += (1 - shut) * chance * after;
    }
    known.set(key, seconds);
    return seconds;
  };
  return pairsOf(problem.dayLevel ?? 1).reduce((sum, [level, p]) => sum + p * toGo(0, problem.goal.quota, level), 0);
}

export function idsOf(plan): string[] {
  return plan.tours[0].stops.map((stop) => stop.siteId);
}
