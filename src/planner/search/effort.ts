import { meanOf } from "../../model/outcomes.js";
import type { Effort } from "../../model/plan-options.js";
import { isCertain, type Instance } from "../instance.js";

const MULTIPLE: Record<Effort, number> = { quick: 0.025, normal: 1, thorough: 24 };

/** The steps that 50 to 300 sites get at normal effort. Fewer get less, and 1,000 or more get 3⅓ times as many. */
const STEPS_FOR_CHOICE = 0.55e9;
/** The steps that a tour of 100 to 500 stops gets, if that is more. A longer one gets up to 4 times as many. */
const STEPS_FOR_LENGTH = 2.6e9;
/** The steps that a van gets for a tour of 75 stops or more, if that is more again. Its moves are dearer to price. */
const STEPS_FOR_VANS = 4e9;

/** How much work a plan gets. It follows the choice of sites and the length of the tours, each up to a point. */
export function stepsFor(instance: Instance, effort: Effort): number {
  const sites = instance.candidates.length;
  const priced = instance.candidates.filter((site) => instance.gain[site] > 2 * instance.stopSeconds[site]).length;
  const stops = Math.max(fewestStops(instance), (instance.required.length + priced / 2) / instance.vehicles.length);
  const forChoice = STEPS_FOR_CHOICE * clamp((sites / 50) ** 2, 0.16, 1) * clamp(sites / 300, 1, 10 / 3);
  const forLength = STEPS_FOR_LENGTH * Math.min(1, (stops / 100) ** 2) * clamp(stops / 500, 1, 4);
  const forVans = instance.hasVans ? STEPS_FOR_VANS * Math.min(1, stops / 75) ** 1.5 : 0;
  // Chance blurs the fine detail of a long tour, so that detail is worth less work.
  const sharpness = isCertain(instance) ? 1 : clamp(sites / 1400, 0, 1);
  return (
    MULTIPLE[effort] *
    Math.max(forChoice, sharpness * forLength, forVans) *
    Math.min(instance.vehicles.length, 9) ** 0.8
  );
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** The fewest stops in which a crew can expect to reach its quota. */
function fewestStops({ candidates, meanYield, quotas, dayLevel, vehicles }: Instance): number {
  const richest = Float64Array.from(candidates, (site) => meanYield[site])
    .sort()
    .reverse();
  let wanted = quotas.reduce((sum, { amount }) => sum + amount, 0) / meanOf(dayLevel);
  const needed = richest.findIndex((worth) => (wanted -= worth) <= 1e-9 * worth);
  return (needed < 0 ? candidates.length : needed + 1) / vehicles.length;
}
