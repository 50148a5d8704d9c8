import { meanOf } from "../../model/outcomes.js";
import type { Effort } from "../../model/plan-options.js";
import type { Setting } from "../setting.js";

const MULTIPLE: Record<Effort, number> = { quick: 0.14, normal: 1, thorough: 6 };

/** Steps at normal effort. They follow the choice of sites and the length of the tours, each up to a point. */
export function stepsFor(setting: Setting, effort: Effort): number {
  const sites = setting.candidates.length;
  const forChoice = sites < 50 ? 0.9e9 * (sites / 50) ** 1.6 : 0.9e9 * Math.max(1, Math.min(sites, 1000) / 300);
  const stops = likelyStops(setting);
  const forLength = stops < 45 ? 0 : 4.2e9 * Math.max(1, Math.min(stops / 500, 4));
  return MULTIPLE[effort] * Math.max(forChoice, forLength) * Math.min(setting.shifts.length, 9) ** 0.7;
}

/** The fewest stops in which a crew can expect to reach its quota. */
function likelyStops({ candidates, meanYield, quotas, dayLevel, shifts }: Setting): number {
  const richest = Float64Array.from(candidates, (site) => meanYield[site])
    .sort()
    .reverse();
  let wanted = quotas.reduce((sum, { amount }) => sum + amount, 0) / meanOf(dayLevel);
  const needed = richest.findIndex((worth) => (wanted -= worth) <= 1e-9 * worth);
  return (needed < 0 ? candidates.length : needed + 1) / shifts.length;
}
