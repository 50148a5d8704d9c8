// The quota that is left, as a whole number of units: the layers of the walk's dynamic program.
import type { Outcomes } from "../../../../model/outcomes.js";
import { enoughFor } from "../../../../model/quota.js";
import { commonUnit } from "../../../goals/totals/common-unit.js";
import type { Relaxation } from "../relaxation.js";
import { rounded } from "../rounded.js";

const MOST_JOB_LENGTHS = 32;
/** In units: what division may add to one amount, and more than it can add to all of a day's. */
const NOISE = { amount: 1e-9, total: 1e-5 };

/** What a visit to one site may bring. */
export interface Findings {
  /** The chance of nothing at all. */
  chanceOfNothing: number;
  /** Whole units, each at least 1, with chances that leave out the one above. */
  units: Outcomes;
  /** The lengths of a job, which the crew may do for one unit or leave, with chances likewise. */
  jobs: Outcomes;
}

export interface QuotaGrid {
  /** The layer that each crew starts in. In layer 0 its quota is met. */
  starts: readonly number[];
  /** By layer: the least that a crew that stops there falls short by. */
  shortfalls: Float64Array;
  findings: readonly Findings[];
}

const NONE: Outcomes = { values: [], probabilities: [] };

/** Only `up` gives a bound. `fairly` keeps the mean, so that a coarse grid leads to the tolls that suit a fine one. */
type Rounding = "up" | "fairly";

export function quotaGridOf(day: Relaxation, mostLayers: number, rounding: Rounding): QuotaGrid {
  const { goal, outcomes, chanceAvailable, crewQuotas: quotas = [] } = day;
  const largest = Math.max(...quotas);
  const finest = largest / mostLayers;
  const amounts = (): number[] => outcomes.flatMap(({ values }) => values.filter((value) => value < largest));
  const unit = goal === "collect" && largest > 0 ? (commonUnit(amounts(), finest) ?? finest) : 1;
  const starts = quotas.map((quota) => Math.max(0, Math.ceil(enoughFor(quota) / unit - NOISE.total)));
  const top = Math.max(...starts);
  const lastUnit = Math.min(unit, ...quotas.map((quota, crew) => quota - (starts[crew] - 1) * unit));

  const findings = outcomes.map((site, index): Findings => {
    const open = chanceAvailable[index];
    if (goal !== "collect") {
      const { values, probabilities } = rounded(site, MOST_JOB_LENGTHS, "down");
      const jobs = { values, probabilities: probabilities.map((chance) => open * chance) };
      return { chanceOfNothing: 1 - open, units: NONE, jobs };
    }
    const chances = inUnits(site, unit, top, rounding);
    const values = [...chances.keys()].filter((units) => units > 0 && chances[units] > 0);
    const units = { values, probabilities: values.map((count) => open * chances[count]) };
    return { chanceOfNothing: 1 - open * (1 - chances[0]), units, jobs: NONE };
  });
  const shortfalls = Float64Array.from({ length: top + 1 }, (_, layer) => layer && lastUnit + (layer - 1) * unit);
  return { starts, shortfalls, findings };
}

function inUnits({ values, probabilities }: Outcomes, unit: number, top: number, rounding: Rounding): Float64Array {
  const chances = new Float64Array(top + 1);
  values.forEach((value, at) => {
    const exact = Math.min(top, value / unit);
    const above = Math.max(0, Math.ceil(exact - NOISE.amount));
    const chanceBelow = rounding === "fairly" && above - exact > NOISE.amount ? above - exact : 0;
    chances[above] += probabilities[at] * (1 - chanceBelow);
    if (chanceBelow > 0) chances[above - 1] += probabilities[at] * chanceBelow;
  });
  return chances;
}
