// Seeded, made-up problems. Distances are seconds on a plane, in a town that grows with its sites.
import type { Goal } from "../../src/model/goal.js";
import type { Problem } from "../../src/model/problem.js";
import { seededRandom, type Random } from "../../src/model/random.js";
import type { Site } from "../../src/model/site.js";

export const KINDS = ["doors", "bins", "jackpots", "day level", "on the spot", "deferred"] as const;

export interface Recipe {
  kind: (typeof KINDS)[number];
  layout: "uniform" | "clustered";
  sites: number;
  seed: number;
}

/** The side of a square that holds one site on average: 1,000 sites take 95 minutes to cross. */
const SPACING_SECONDS = 180;
const STOP_SECONDS = 90;
const SITES_PER_DISTRICT = 60;

/** Each quota takes a few dozen stops. */
const GOALS: Record<Recipe["kind"], Goal> = {
  doors: { kind: "collect", quota: 15 },
  bins: { kind: "collect", quota: 1200 },
  jackpots: { kind: "collect", quota: 100 },
  "day level": { kind: "collect", quota: 1000 },
  "on the spot": { kind: "complete", quota: 12 },
  deferred: { kind: "complete", quota: 6, selection: "deferred" },
};

const DAY_LEVEL = { values: [0.5, 0.8, 1, 1.3], probabilities: [0.1, 0.25, 0.4, 0.25] };

export function problemFrom({ kind, layout, sites, seed }: Recipe): Problem {
  const random = seededRandom(seed, 2 * (sites * KINDS.length + KINDS.indexOf(kind)) + +(layout === "clustered"));
  const side = SPACING_SECONDS * Math.sqrt(sites);
  const anywhere = (): Point => ({ x: side * random(), y: side * random() });
  const districts = Array.from({ length: Math.ceil(sites / SITES_PER_DISTRICT) }, () => ({
    centre: anywhere(),
    wealth: between(random, 0.6, 1.4),
  }));

  const siteAt = (index: number): Site => {
    const { centre, wealth } = districts[index % districts.length];
    const { x, y } = layout === "uniform" ? anywhere() : near(random, centre, 2 * SPACING_SECONDS);
    const holdings = holdingsOf(kind, random, layout === "uniform" ? 1 : wealth);
    return { id: `s${index}`, x: Math.round(x), y: Math.round(y), stopSeconds: STOP_SECONDS, ...holdings };
  };
  return {
    goal: GOALS[kind],
    depot: { id: "depot", x: Math.round(0.4 * side), y: Math.round(0.45 * side) },
    travel: { kind: "plane" },
    sites: Array.from({ length: sites }, (_, index) => siteAt(index)),
    ...(kind === "day level" && { dayLevel: DAY_LEVEL }),
  };
}

export function nameOf({ kind, layout, sites }: Recipe): string {
  return `${kind}, ${sites.toLocaleString("en-US")} ${layout}`;
}

export function withQuota(problem: Problem, quota: number): Problem {
  return { ...problem, goal: { ...problem.goal, quota } };
}

export function between(random: Random, low: number, high: number): number {
  return low + (high - low) * random();
}

interface Point {
  x: number;
  y: number;
}

/** Normally distributed around `centre`, by Box and Muller's method. */
function near(random: Random, centre: Point, spread: number): Point {
  const radius = spread * Math.sqrt(-2 * Math.log(1 - random()));
  const angle = 2 * Math.PI * random();
  return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
}

function holdingsOf(kind: Recipe["kind"], random: Random, wealth: number): Pick<Site, "demand" | "serviceSeconds"> {
  const sometimes = (amount: number, chance: number): Pick<Site, "demand"> => ({
    demand: { values: [0, amount], probabilities: [1 - chance, chance] },
  });
  switch (kind) {
    case "doors":
      return sometimes(1, wealth * between(random, 0.1, 0.7));
    case "jackpots": {
      // A rare prize may be several quotas, so that its mean misleads.
      const prize = Math.round(10 * 40 ** random());
      return sometimes(prize, (wealth * between(random, 1, 6)) / prize);
    }
    case "bins":
    case "day level": {
      const typical = wealth * between(random, 10, 70);
      const empty = between(random, 0.05, 0.45);
      const values = [0, 0.4, 1, 2.2].map((factor) => Math.round(factor * typical));
      return { demand: { values, probabilities: [empty, ...[0.35, 0.45, 0.2].map((share) => share * (1 - empty))] } };
    }
    case "on the spot":
    case "deferred": {
      const typical = between(random, 600, 2400) / wealth;
      const spread = between(random, 0.2, 1);
      const samples = [-1.3, -0.5, 0, 0.5, 1.3].map((deviations) =>
        Math.round(typical * Math.exp(spread * deviations)),
      );
      return { serviceSeconds: { samples } };
    }
  }
}
