import type { Instance, Route } from "../../instance.js";

/** Entry n, for each n below `quota`: the chance that just n of the sites offer a job of at most `seconds`. */
export function chancesOfFewer(instance: Instance, sites: Route, quota: number, seconds: number): Float64Array {
  const chances = new Float64Array(quota);
  chances[0] = 1;
  for (const site of sites) {
    const { values, probabilities } = instance.jobs[site];
    let tooLong = 0;
    for (let index = values.length - 1; index >= 0 && values[index] > seconds; index--) tooLong += probabilities[index];
    const offers = instance.chanceAvailable[site] * Math.max(0, 1 - tooLong);
    for (let count = quota - 1; count > 0; count--) chances[count] += offers * (chances[count - 1] - chances[count]);
    chances[0] *= 1 - offers;
  }
  return chances;
}
