import type { Distribution } from "../../model/distribution.js";
import { outcomesOf } from "../../model/outcomes.js";
import type { Problem } from "../../model/problem.js";
import type { Site } from "../../model/site.js";
import { simulatedDays } from "../forecast/simulated-days.js";
import type { Instance } from "../instance.js";

/** A seed that no forecast uses, since a forecast on the days that chose a plan would flatter it. */
const TRIAL_SEED = -1;

/** One day to try a plan on. */
export interface Day {
  chance: number;
  findAt: (siteId: string) => number | null;
}

type Draw = { value: number | null; chance: number };

/** How many different days there are. */
export function countOfDays({ problem, candidates, sites, dayLevel }: Instance): number {
  let count = dayLevel.values.length;
  for (let index = 0; index < candidates.length && count < 1e9; index++)
    count *= findsOf(problem, sites[candidates[index]]).length;
  return count;
}

/** Every possible day if there are at most `most`, and else that many seeded ones. */
export function daysToTry(instance: Instance, most: number): Day[] {
  const { problem, candidates, sites } = instance;
  if (countOfDays(instance) > most) {
    const find = simulatedDays(problem, { days: most, seed: TRIAL_SEED });
    return Array.from({ length: most }, (_, day) => ({ chance: 1 / most, findAt: (siteId) => find(siteId, day) }));
  }
  // A day's number has a digit for the level, and one for each site.
  let count = 1;
  const digitOf = (draws: Draw[]): ((day: number) => Draw) => {
    const unit = count;
    count *= draws.length;
    return (day) => draws[Math.floor(day / unit) % draws.length];
  };
  const level = digitOf(drawsOf(problem.dayLevel ?? 1, 0));
  const digits = new Map(candidates.map((site) => [sites[site].id, digitOf(findsOf(problem, sites[site]))]));
  return Array.from({ length: count }, (_, day) => ({
    chance: [...digits.values()].reduce((chance, digit) => chance * digit(day).chance, level(day).chance),
    findAt(siteId) {
      const value = digits.get(siteId)?.(day).value ?? null;
      return value === null ? null : value * (level(day).value ?? 1);
    },
  }));
}

function findsOf({ goal }: Problem, { demand = 0, serviceSeconds = 0, chanceUnavailable = 0 }: Site): Draw[] {
  return drawsOf(goal.kind === "collect" ? demand : serviceSeconds, chanceUnavailable);
}

function drawsOf(distribution: Distribution, chanceShut: number): Draw[] {
  const { values, probabilities } = outcomesOf(distribution);
  const open = values.map((value, index) => ({ value, chance: probabilities[index] * (1 - chanceShut) }));
  return chanceShut > 0 ? [...open, { value: null, chance: chanceShut }] : open;
}
