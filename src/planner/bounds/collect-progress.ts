import { enoughFor } from "../../model/quota.js";
import type { Instance } from "../instance.js";
import type { Progress } from "./progress.js";

/** The crew sees amounts, never the day's level, and each amount tells it something of that. */
interface Load {
  total: number;
  /** The chance of each of the day's levels, given what was found. */
  belief: readonly number[];
}

const FULL: Load = { total: Infinity, belief: [] };

/** Numbers that agree to this many digits differ by rounding alone. */
const DIGITS = 13;

export function collectProgress({ demands, dayLevel }: Instance, quota: number): Progress<Load> {
  const loadOf = (total: number, belief: readonly number[]): Load =>
    total >= enoughFor(quota) ? FULL : { total, belief };

  /** Each amount that a site can show, with its chance at each level. */
  const amountsAt = (site: number): { amount: number; chances: number[] }[] => {
    const { values, probabilities } = demands[site];
    const amounts = new Map<string, { amount: number; chances: number[] }>();
    dayLevel.values.forEach((factor, level) => {
      values.forEach((value, index) => {
        const key = (factor * value).toPrecision(DIGITS);
        const entry = amounts.get(key) ?? { amount: factor * value, chances: dayLevel.values.map(() => 0) };
        entry.chances[level] += probabilities[index];
        amounts.set(key, entry);
      });
    });
    return [...amounts.values()];
  };
  const amounts: ReturnType<typeof amountsAt>[] = [];

  return {
    start: loadOf(0, dayLevel.probabilities),
    keyOf: ({ total, belief }) => [total, ...belief].map((number) => number.toPrecision(DIGITS)).join(),
    findingsAt(site, load) {
      if (load === FULL) return [{ chance: 1, choices: [{ seconds: 0, state: FULL }] }];
      return (amounts[site] ??= amountsAt(site)).flatMap(({ amount, chances }) => {
        const joint = load.belief.map((chance, level) => chance * chances[level]);
        const chance = joint.reduce((sum, part) => sum + part);
        const belief = joint.map((part) => part / chance);
        return chance > 0 ? [{ chance, choices: [{ seconds: 0, state: loadOf(load.total + amount, belief) }] }] : [];
      });
    },
    secondsToStop: (load, isExhausted) => (load === FULL || isExhausted ? 0 : Infinity),
  };
}
