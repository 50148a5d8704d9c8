import type { Outcomes } from "../../../model/outcomes.js";

/** At most `most` values, in groups of about equal chance. Each is moved one way only, so that a bound stays one. */
export function rounded(outcomes: Outcomes, most: number, way: "up" | "down"): Outcomes {
  if (outcomes.values.length <= most) return outcomes;
  const groups = new Map<number, { value: number; chance: number }>();
  let covered = 0;
  outcomes.values.forEach((value, index) => {
    const chance = outcomes.probabilities[index];
    const key = Math.min(most - 1, Math.floor(most * (covered + chance / 2)));
    const group = groups.get(key) ?? { value, chance: 0 };
    groups.set(key, { value: way === "up" ? value : group.value, chance: group.chance + chance });
    covered += chance;
  });
  const kept = [...groups.values()];
  return { values: kept.map(({ value }) => value), probabilities: kept.map(({ chance }) => chance) };
}
