import type { Forecast } from "../../model/plan.js";

/** When every crew is back, with the given chance. A forecast's own percentiles are of the crews' summed time. */
export function backBy({ doneBy }: Forecast, chance: number): number {
  return (doneBy.find((point) => point.chance >= chance - 1e-9) ?? doneBy.at(-1))?.seconds ?? 0;
}

/** Only what is sure shows as 100%, and only what cannot happen as 0%. */
export function percent(chance: number): string {
  if (chance > 0.995 && chance < 1 - 1e-9) return ">99%";
  if (chance > 1e-9 && chance < 0.005) return "<1%";
  return `${Math.round(100 * chance)}%`;
}

/** How often something happens: "7 days in 10". */
export function howOften(chance: number): string {
  if (chance >= 0.995) return "almost every day";
  if (chance < 0.005) return "hardly ever";
  const outOf = chance > 0.92 || chance < 0.08 ? 100 : 10;
  const days = Math.round(outOf * chance);
  return `${days} ${days === 1 ? "day" : "days"} in ${outOf}`;
}
