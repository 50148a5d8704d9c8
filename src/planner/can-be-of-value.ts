import type { Instance } from "./instance.js";

/** Whether a visit to a site can ever bring the quota nearer. */
export function canBeOfValue({ rule, outcomes, chanceAvailable }: Instance, site: number): boolean {
  return rule === "collect" ? outcomes[site].values.some((value) => value > 0) : chanceAvailable[site] > 0;
}
